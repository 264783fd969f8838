// The last step before `changeset publish`. It refuses packages that lack a portable prebuild for a
// platform, and then names the repository in each manifest, without which npm refuses provenance.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { symbolFaults } from './linux-symbols.mjs';
import { PACKAGES, WITH_ADDONS } from './workspace.mjs';

const TARGETS = [
  'linux-x64',
  'linux-arm64',
  'linux-x64-musl',
  'linux-arm64-musl',
  'darwin-x64',
  'darwin-arm64',
  'win32-x64',
];

const { repository, rehearsal } = parseArgs({
  options: {
    repository: { type: 'string' },
    // The one target that a rehearsal has built, with whatever C library its machine has.
    rehearsal: { type: 'string' },
  },
}).values;

const BEYOND_BASELINE =
  /^(-m(arch|cpu|avx|sse[34]|ssse|bmi|fma|popcnt|lzcnt|crc|aes|pclmul)|[/-]arch:)/;

function prebuildFaults({ name, dir }, target) {
  const folder = join(dir, 'prebuilds', target);
  if (!['addon.node', 'build.json'].every((file) => existsSync(join(folder, file)))) {
    return [`${name} has no prebuild for ${target}.`];
  }
  const { flags } = JSON.parse(readFileSync(join(folder, 'build.json'), 'utf8'));
  const symbols = rehearsal ? [] : symbolFaults(join(folder, 'addon.node'), target);
  return [
    ...flags
      .filter((flag) => BEYOND_BASELINE.test(flag))
      .map((flag) => `${name} was built for ${target} with ${flag}, which not every CPU can run.`),
    ...symbols.map((fault) => `${name} for ${target} ${fault}.`),
  ];
}

const faults = WITH_ADDONS.flatMap((own) =>
  (rehearsal ? [rehearsal] : TARGETS).flatMap((target) => prebuildFaults(own, target)),
);
for (const { name, manifest } of PACKAGES) {
  if (manifest.version === '0.0.0')
    faults.push(`${name} has no version yet. Run changeset version.`);
}
if (!repository) faults.push('Give the address of the repository with --repository.');

if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exitCode = 1;
} else {
  for (const { dir, folder, manifest } of PACKAGES) {
    const named = {
      ...manifest,
      repository: { type: 'git', url: `git+${repository}.git`, directory: folder },
    };
    writeFileSync(join(dir, 'package.json'), `${JSON.stringify(named, null, 2)}\n`);
  }
}

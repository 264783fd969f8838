// Whether a Linux addon loads on every system that a release is for: those with glibc 2.28, which is
// Node's own floor, and those with musl. As a command, it checks each package's for the given targets.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WITH_ADDONS } from './workspace.mjs';

// RHEL 8 has these.
const NEWEST = { GLIBC: '2.28', GLIBCXX: '3.4.25', CXXABI: '1.3.11', GCC: '7.0.0' };

const isNewer = (a, b) => a.localeCompare(b, 'en', { numeric: true }) > 0;

/** `listing` is what readelf prints of the addon's dynamic section and versions. */
export function faultsInListing(listing, target) {
  const isMusl = /\(NEEDED\).*\[libc\.(musl-|so\])/.test(listing);
  if (target.endsWith('-musl')) return isMusl ? [] : ['is not linked against musl'];
  if (!/\(NEEDED\).*\[libc\.so\.6\]/.test(listing)) return ['is not linked against glibc'];
  // A version that is no number, such as GLIBC_ABI_DT_RELR, sorts after all that are.
  return [...listing.matchAll(/Name: ([A-Z]+)_(\S+)/g)]
    .filter(([, library, version]) => isNewer(version, NEWEST[library] ?? ''))
    .map(([, library, version]) => `needs ${library}_${version}, which RHEL 8 lacks`);
}

export function symbolFaults(addon, target) {
  if (!target.startsWith('linux-')) return [];
  const listing = execFileSync('readelf', ['--dynamic', '--version-info', '--wide', addon], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  return faultsInListing(listing, target);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const target of process.argv.slice(2)) {
    for (const { name, dir } of WITH_ADDONS) {
      for (const fault of symbolFaults(join(dir, 'prebuilds', target, 'addon.node'), target)) {
        console.error(`${name} for ${target} ${fault}.`);
        process.exitCode = 1;
      }
    }
  }
}

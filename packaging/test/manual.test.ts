import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace.mjs';
import { outcomes, QUICKLY } from './examples.js';
import { commitAll, emptyFolder, usersEnvironment } from './user.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const inClone = (command) => command.replaceAll('/path/to/twinbench', `'${ROOT}'`);

/** A page's code blocks, each with the prose before it. */
function blocksOf(page) {
  return [...page.matchAll(/(.*?)^```(\w*)\n(.*?)^```$/gms)].map(([, prose, language, code]) => ({
    prose,
    language,
    code,
  }));
}

function reader() {
  return emptyFolder({
    ...usersEnvironment(),
    TWINBENCH_CACHE_DIR: emptyFolder().dir,
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_AUTHOR_NAME: 'test',
    GIT_AUTHOR_EMAIL: 'test@example.invalid',
    GIT_COMMITTER_NAME: 'test',
    GIT_COMMITTER_EMAIL: 'test@example.invalid',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  });
}

/** `pnpm test:packaging` has run this before any test. */
const PACK = /^npx -y pnpm@\S+ pack:all$/;

test('a reader who types what Getting started says catches the slowdown', async () => {
  const page = read('docs/getting-started.md');
  const user = reader();
  const type = (command) => user.run('sh', '-ec', inClone(command));
  await type(page.match(/`(git init.*?)`/)[1]);
  // Only shortens the runs. The slowdown is over tenfold, which no load hides.
  user.write('twinbench.config.json', '{ "trials": 7, "budget": 2 }');

  let printed = '';
  for (const { prose, language, code } of blocksOf(page)) {
    if (language === 'js') user.write(prose.match(/Save this as `(.+?)`/)[1], code);
    if (language !== 'sh' || PACK.test(code.trim())) continue;
    const fails = code.includes('# exits 1');
    printed += await type(fails ? `status=0; (${code}) || status=$?; test $status = 1` : code);
  }
  expect(printed).toMatch(/^unique size=1000 .*\n.*\n +ours .* baseline\n +filter /m);
  expect(printed).toMatch(/^ +unique size=1000 ours .* regression$/m);

  await type(page.match(/`(git restore.*?)`/)[1]);
  expect(await user.run('git', 'status', '--short', 'unique.mjs', '.twinbench')).toBe('');
});

/** The README's commands that take minutes, and where CI runs each. */
const RUN_ELSEWHERE = [
  [/^npx -y pnpm@\S+ bench\b/, '.ci/run', '\npnpm bench '],
  [/^npx -y pnpm@\S+ test\b/, '.ci/run', '\npnpm test\n'],
  [/^npm install .*\bgit\+/, 'packaging/test/git-install.test.ts', 'git+'],
  [PACK, '.ci/run', '\npnpm test:packaging '],
] as const;

test("the README's commands and its suite work", async () => {
  const page = read('README.md');
  const blocks = blocksOf(page);
  const user = reader();
  user.write('package.json', '{ "type": "module" }');
  user.write('.gitignore', 'node_modules\nmy-kernel\n');

  const commands = blocks.flatMap(({ language, code }) =>
    language === 'sh' ? code.trim().split('\n') : [],
  );
  for (const command of commands.map((line) => line.replace(/ +#.*/, ''))) {
    const [, file, text] = RUN_ELSEWHERE.find(([pattern]) => pattern.test(command)) ?? [];
    if (file) expect(read(file)).toContain(text);
    else await user.run('sh', '-ec', inClone(command));
  }
  expect(existsSync(user.path('my-kernel/package.json'))).toBe(true);

  const [, suite] = page.match(/`pnpm bench (\S+\.bench\.ts)`/);
  user.write(suite, blocks.find(({ language }) => language === 'ts').code);
  await user.twinbench('run', suite, ...QUICKLY, '--json', '.twinbench/run.json');
  expect(outcomes(user.json('.twinbench/run.json'))).toEqual(['join join ok', 'join reduce ok']);

  await commitAll(user);
  const check = page.match(/`twinbench (check .*?)`/)[1].split(' ');
  expect(await user.twinbench(...check, ...QUICKLY)).toContain('Against main');
});

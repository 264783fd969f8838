import { Command } from 'commander';
import { withNeighbours } from '../accuracy/neighbours.mjs';
import { count } from '../accuracy/repeat.mjs';
import { check, withRepository } from '../regressions/attempt.mjs';
import { FUNCTIONS, projectFiles, SUITES } from './project.mjs';

const ADDED = 0.1;

const { runs } = new Command('pnpm bench:profiles')
  .description(
    'Slows a call by 10% in one of its five functions, and sees which one a check names.',
  )
  .option('--runs <count>', 'every second one is beside busy neighbours', count, 20)
  .parse()
  .opts();

const tallies = new Map(SUITES.map((suite) => [suite, { first: 0, wrong: 0 }]));
const secondsEach = { quiet: [], busy: [] };
for (let run = 0; run < runs; run++) {
  const slowed = FUNCTIONS[run % FUNCTIONS.length];
  const busy = run % 2 === 1;
  const { result, seconds } = await withRepository(
    [projectFiles(), projectFiles({ slowed, added: ADDED })],
    (cwd) => withNeighbours({ busy }, () => check(cwd, ['--profile'])),
  );
  const said = result.cases.map(({ suite, variants: [, now] }) => {
    const names = (now.profile?.grew ?? []).map(({ name }) => name.split(/::|\//).at(-1));
    const tally = tallies.get(suite);
    if (names[0] === slowed) tally.first++;
    if (names.some((name) => name !== slowed)) tally.wrong++;
    return `${suite} ${names.join(' and ') || 'none'}`;
  });
  const profiles = result.cases.flatMap(({ variants }) => variants.map(({ profile }) => profile));
  secondsEach[busy ? 'busy' : 'quiet'].push(...profiles.map(({ tookNs }) => tookNs / 1e9));
  console.error(`${slowed}, in ${seconds.toFixed(0)} s: ${said.join(', ')}`);
}

console.log('| language | named first | another was named |\n| --- | --- | --- |');
for (const [suite, { first, wrong }] of tallies)
  console.log(`| ${suite} | ${first} of ${runs} | ${wrong} of ${runs} |`);
for (const [load, all] of Object.entries(secondsEach).filter(([, { length }]) => length > 0)) {
  const sorted = all.toSorted((a, b) => a - b).map((seconds) => seconds.toFixed(2));
  console.log(
    `Seconds a variant, ${load}: median ${sorted[all.length >> 1]}, most ${sorted.at(-1)}`,
  );
}

import { randomInt } from 'node:crypto';
import { Command } from 'commander';
import { withNeighbours } from '../accuracy/neighbours.mjs';
import { count } from '../accuracy/repeat.mjs';
import { bisect, withRepository } from './attempt.mjs';
import { FUNCTIONS } from './project.mjs';

const COMMITS = 64;

const options = new Command('pnpm bench:bisect')
  .description(`Bisects ${COMMITS} commits, of which one slows one of five benchmarks by 5%.`)
  .option('--runs <count>', 'runs in all; every second one is beside busy neighbours', count, 20)
  .option('--verbose', "show each search's progress")
  .parse()
  .opts();

const records = [];
const firstFunction = randomInt(FUNCTIONS.length);
for (let run = 0; run < options.runs; run++) {
  const busy = run % 2 === 1;
  // Each function in turn, since some are much noisier than others.
  const slowed = FUNCTIONS[(firstFunction + run) % FUNCTIONS.length];
  const culprit = randomInt(1, COMMITS + 1);
  const record = await withRepository({ commits: COMMITS, culprit, slowed }, async (cwd, shas) => {
    const { firstBad, ends, seconds } = await withNeighbours({ busy }, () =>
      bisect(cwd, shas[0], options),
    );
    const outcome = firstBad === shas[culprit] ? 'named' : firstBad ? 'wrong' : 'no answer';
    return { load: busy ? 'busy' : 'quiet', outcome, seconds, ends };
  });
  records.push(record);
  const seen = record.ends.map(({ name, ratio }) => `${name} ${ratio.estimate.toFixed(3)}`);
  console.error(
    `[${run + 1}/${options.runs}] ${record.load}, ${slowed} at commit ${culprit}: ` +
      `${record.outcome} in ${record.seconds.toFixed(1)} s; slower: ${seen.join(', ') || 'nothing'}`,
  );
}

console.log('| load | named | wrong commit | no answer | median seconds | most seconds |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const load of ['quiet', 'busy', 'all']) {
  const group = records.filter((record) => load === 'all' || record.load === load);
  if (group.length === 0) continue;
  const tally = (wanted) => group.filter(({ outcome }) => outcome === wanted).length;
  const seconds = group.map((record) => record.seconds).sort((a, b) => a - b);
  const median = (seconds[(group.length - 1) >> 1] + seconds[group.length >> 1]) / 2;
  const cells = [load, `${tally('named')} of ${group.length}`, tally('wrong'), tally('no answer')];
  console.log(`| ${[...cells, median.toFixed(0), seconds.at(-1).toFixed(0)].join(' | ')} |`);
}

import { expect, test } from 'vitest';
import { record } from '../../dist/pipeline/record/record.js';
import { project } from '../commands/project.js';
import { caseOf, measured } from '../samples/variants.js';

const [open, other, settled] = ['open', 'other', 'settled'].map((name) =>
  caseOf([measured(name, 1)]),
);
const nameOf = ({ variants }) => variants[0].name;

async function recordOf(cases, signal) {
  const user = project();
  const shown = [];
  const empty = {
    cases: [],
    settings: { thresholdPercent: 2, confidencePercent: 99, comparisons: 1 },
  };
  const saved = () => JSON.parse(user.read('out.json')).cases.map(nameOf);
  const onCase = (one) => shown.push(nameOf(one));
  await record(empty, cases(saved), [user.path('out.json')], { signal, onCase });
  return { shown, saved: saved() };
}

test('a case that is put off is saved at once, shown once, and keeps its place', async () => {
  const outcome = await recordOf(async function* (saved) {
    yield { result: open, isProvisional: true };
    expect(saved()).toEqual(['open']);
    yield { result: other };
    yield { result: settled, replaces: open };
  });
  expect(outcome).toEqual({ shown: ['other', 'settled'], saved: ['settled', 'other'] });
});

test('an interrupted run shows the cases that it had put off', async () => {
  const signal = AbortSignal.abort();
  const outcome = await recordOf(async function* () {
    yield { result: open, isProvisional: true };
    throw signal.reason;
  }, signal);
  expect(outcome).toEqual({ shown: ['open'], saved: ['open'] });
});

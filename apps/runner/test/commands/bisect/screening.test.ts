import { expect, test } from 'vitest';
import { screen } from '../../../dist/commands/bisect/screening.js';
import { judge } from '../../../dist/stats/ratio.js';

test('only a second measurement finds a slowdown, and only the suspects share its risk', async () => {
  const confidences = [];
  const scripted = (name, margin, ...estimates) => ({
    name,
    threshold: 2,
    async measure({ confidence }, isAgain) {
      if (isAgain) confidences.push([name, confidence]);
      const estimate = estimates.shift();
      const ratio = { estimate, low: estimate - margin, high: estimate + margin };
      return { name, ratio, isSlower: judge(ratio, 0.02) === 'slower' };
    },
  });
  const ends = { changed: [], unchanged: [], inconclusive: [], notCompared: [] };
  const all = [
    scripted('same', 0.01, 1),
    scripted('fluke', 0.01, 1.05, 1),
    scripted('slower', 0.04, 1.03, 1.05),
    scripted('noisy', 0.1, 1.01),
  ];
  await screen(all, { budget: 1, confidence: 99 }, ends);
  expect(ends).toMatchObject({
    changed: [{ name: 'slower', ratio: { estimate: 1.05 } }],
    unchanged: ['same', 'fluke'],
    inconclusive: [{ name: 'noisy' }],
  });
  expect(confidences).toEqual([
    ['fluke', 99.5],
    ['slower', 99.5],
  ]);
});

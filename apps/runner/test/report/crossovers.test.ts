import { expect, test } from 'vitest';
import { code } from '../../dist/report/formats/markdown-text.js';
import { answerOf } from '../../dist/report/html/answer.js';
import { pageCases } from '../../dist/report/html/page-cases.js';
import { terminalFor } from '../../dist/report/terminal/layout.js';
import { renderSummary } from '../../dist/report/terminal/summary.js';
import { AWKWARD, render, resultOf } from '../samples/results.js';
import { sweepOf } from '../samples/sweeps.js';

const summary = (result) => renderSummary(result, terminalFor({ columns: 200 }, {}));
const lastCard = (result) => answerOf(result, pageCases(result)).findings.at(-1);

test('the terminal, the Markdown and the page say the same', async () => {
  const result = resultOf(sweepOf({ 256: 1.1, 1024: 0.4 }, { more: (bytes) => ({ bytes }) }));
  const where = 'from about 300 bytes, between 256 and 1,024.';
  expect(summary(result)).toContain(`  sum\n    native is faster than js ${where}`);
  expect(await render('markdown', result)).toContain(
    `- \`sum\`: \`native\` is faster than \`js\` ${where}`,
  );
  expect(lastCard(result)).toMatchObject({
    figure: 'Near 300 bytes',
    text: `native is faster than js ${where}`,
  });
});

test.each([
  [
    { 1: 0.5, 100: 2, 10000: 0.5 },
    'native is slower than js from about size=10, between 1 and 100; then faster from about size=1,000, between 100 and 10,000.',
  ],
  [{ 1: 2, 2: 0.5 }, 'native is faster than js at size=2, but slower at 1.'],
  [{ 1e-9: 2, 1e-7: 0.5 }, 'native is faster than js from about size=1e-8, between 1e-9 and 1e-7.'],
])('%j is put in words', (ratios, words) => {
  expect(summary(resultOf(sweepOf(ratios)))).toContain(words);
});

test('nothing is said where nothing crosses', async () => {
  const result = resultOf(sweepOf({ 1: 2, 100: 1 }));
  expect(
    summary(result) + (await render('markdown', result)) + lastCard(result).subject,
  ).not.toContain('change places');
});

test.each(AWKWARD)('%j stays text', async (text) => {
  const names = { name: text, baseline: `${text}2`, param: text, suite: text };
  const result = resultOf(sweepOf({ 1: 2, 100: 0.5 }, names));
  expect(summary(result)).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(await render('markdown', result)).toContain(
    `\n- ${code(text)}: ${code(text)} is faster than ${code(`${text}2`)} from about ${code(`${text}=10`)},`,
  );
});

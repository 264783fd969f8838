import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { plain, plainLines } from '../../../dist/report/terminal/layout.js';
import {
  AWKWARD,
  AWKWARD_RUN,
  against,
  CHECK,
  checked,
  checkOf,
  failed,
  OUTLINE,
  RUN,
  render,
  resultOf,
  timed,
} from '../../samples/results.js';
import { caseOf, OPTIMIZED_AWAY } from '../../samples/variants.js';

test('a check opens with its regressions, the worst first', async () => {
  const text = await render('markdown', CHECK);
  expect(
    text.split('\n').slice(0, 10).join('\n'),
  ).toBe(`## twinbench: 2 regressions, 1 variant failed

Measured \`ccccccc\` against \`bbbbbbb\` (\`main\`). Outcomes: 1 failed, 1 new, 2 regression, 1 same, 1 unconfirmed.

### Regressions

| case | variant | base | now | change | ratio | interval | outcome |
| --- | --- | --: | --: | --: | --: | --- | --- |
| \`sum\` | \`worst\` | 100 ns | 150 ns | +50.0% | 1.500 | [1.485, 1.515] | regression |
| \`sum\` | \`worse\` | 100 ns | 110 ns | +10.0% | 1.100 | [1.089, 1.111] | regression |`);
  expect(text).toContain('| `sum` | `added` |  | 100 ns |  |  |  | new |');
  for (const name of ['steady', 'wrong', 'fluke']) expect(text).toContain(`\`${name}\``);
});

test('a check says at the top what it left unsettled, and that it is one shard', async () => {
  const cases = [checked('steady', 'same'), checked('fluke', 'unconfirmed', 1.05)];
  const text = await render(
    'markdown',
    checkOf(cases, { shard: { index: 2, count: 3, plan: 'p' } }),
  );
  expect(text).toMatch(
    /^## twinbench: no regression confirmed, 1 not settled\n\n.*only shard 2 of 3\./,
  );
});

test('a run lists failures, then the cases with a slower variant', async () => {
  const level = caseOf([timed('a', [1]), timed('b', [1], against(1, 'same'))], {}, 'level');
  const text = await render('markdown', resultOf([level, ...RUN.cases]));
  expect(text).toMatch(/It was crash\..*`wasm` \| 200 ns \| 2\.00 .*`level`.*It was skipped\./s);
});

test('a check that compared nothing, or stopped early, does not sound like good news', async () => {
  const heading = async (result) => (await render('markdown', result)).split('\n')[0];
  expect(await heading(checkOf([checked('a', 'same')]))).toBe('## twinbench: no regression found');
  expect(await heading(checkOf([checked('a', 'new')]))).toBe('## twinbench: nothing was compared');
  expect(await heading(checkOf([]))).toBe('## twinbench: nothing was compared');
  expect(await heading(checkOf([checked('a', 'same')], { complete: false }))).toBe(
    '## twinbench: stopped early',
  );
});

test('work that was optimised away gets no ratio, and an outline no invented seed', async () => {
  const empty = timed('b', [0.001], { ...against(0.00001, 'inconclusive'), ...OPTIMIZED_AWAY });
  expect(await render('markdown', resultOf([caseOf([timed('a', [100]), empty])]))).toContain(
    '| `b` | too short |  |  | inconclusive (optimized-away) |',
  );
  expect(await render('markdown', OUTLINE)).not.toMatch(/seed|unknown/);
});

test("users' text comes out of a Markdown parser whole, and only as code", async () => {
  const blocks = new MarkdownIt({ html: true, linkify: true }).parse(
    await render('markdown', AWKWARD_RUN),
    {},
  );
  const tokens = blocks.flatMap((token) => token.children ?? token);
  const contents = (...types) =>
    tokens.filter(({ type }) => types.includes(type)).map(({ content }) => content);
  for (const text of AWKWARD) {
    expect(contents('code_inline')).toContain(plain(text));
    expect(contents('fence')).toContain(`error: ${plainLines(text)}\n`);
  }
  expect(contents('text', 'html_inline', 'html_block').join()).not.toMatch(
    /script|img|someone|tick|`|\|/,
  );
  // A stray pipe would push the verdict out of the last column.
  const cells = blocks.filter((_, at) => blocks[at - 1]?.type === 'td_open');
  const verdicts = cells.filter((_, at) => at % 6 === 5).map(({ content }) => content);
  expect(verdicts).toEqual(AWKWARD.flatMap(() => ['baseline (cold)', 'error']));
});

test('a large result fits in a comment, keeps its regression, and counts what it left out', async () => {
  const same = Array.from({ length: 3_000 }, (_, size) =>
    checked('表'.repeat(20), 'same', 1, { size }),
  );
  const text = await render('markdown', checkOf([...same, checked('last', 'regression', 2)]));
  expect(Buffer.byteLength(text)).toBeGreaterThan(60_000);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(64_000);
  expect(text).toContain('`last`');
  const shown = text.match(/\| same \|/g).length;
  expect(text).toContain(`_${3_000 - shown} of 3000 left out to fit in a comment._\n\n</details>`);
});

test('huge names and messages fit too', async () => {
  const huge = '`|'.repeat(50_000);
  const variants = Array.from({ length: 50 }, (_, at) =>
    failed(`${huge}${at}`.slice(-5_000), 'error', at < 2 ? huge : `${at}`),
  );
  const text = await render('markdown', resultOf([caseOf(variants, {}, huge.slice(-5_000))]));
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(64_000);
  expect(text).toContain('### Failed\n\nFor ');
});

const BOUNDS_PERCENT = [5, 10, 25];

/** What a check's result says, beside what is known to be true. */
export function summarise({ cases }, benchmarks, seconds) {
  const rows = cases.map(({ check, variants: [, { ratio, trials = [] }] }) => ({
    ...benchmarks.find(({ name }) => name === check.variant),
    outcome: check.outcome,
    ratio,
    trials: trials.length,
  }));
  const planted = rows.filter(({ slowerPercent }) => slowerPercent > 0);
  const unchanged = rows.filter(({ slowerPercent }) => slowerPercent === 0);
  const having = (some, wanted) => some.filter(({ outcome }) => outcome === wanted).length;
  const outcomes = [...new Set(rows.map(({ outcome }) => outcome))].sort();
  const below = (percent) => unchanged.filter(({ ratio }) => ratio?.high < 1 + percent / 100);
  const trials = rows.map((one) => one.trials).sort((a, b) => a - b);
  return [
    `${rows.length} benchmarks in ${Math.round(seconds)} s`,
    `Outcomes: ${outcomes.map((one) => `${having(rows, one)} ${one}`).join(', ')}`,
    `Trials of each: ${trials[0]} to ${trials.at(-1)}, median ${trials[trials.length >> 1]}`,
    `Planted slowdowns found: ${having(planted, 'regression')} of ${planted.length}`,
    ...planted.map(
      ({ name, slowerPercent, outcome, ratio }) =>
        `  ${name}, ${slowerPercent}% more work: ${outcome}, ratio ${ratio?.estimate.toFixed(3)}`,
    ),
    `False regressions: ${having(unchanged, 'regression')} of ${unchanged.length}`,
    `False speed-ups: ${having(unchanged, 'faster')} of ${unchanged.length}`,
    ...BOUNDS_PERCENT.map(
      (percent) =>
        `Shown to be less than ${percent}% slower: ${below(percent).length} of ${unchanged.length}`,
    ),
  ].join('\n');
}

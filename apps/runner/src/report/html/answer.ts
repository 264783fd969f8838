import { groupBy } from '../../model/group-by.js';
import { counted } from '../../model/plural.js';
import type { Ratio, Verdict } from '../../model/result.js';
import type { StoredResult } from '../../model/stored-result.js';
import { checkAnswer } from './check-answer.js';
import { crossoverCards } from './crossover-cards.js';
import type { Answer, Finding, PageCase } from './page-data.js';
import { intervalWords, times } from './phrases.js';
import { counts, sentence, tallied } from './verdict-words.js';

type Opening = Omit<Answer, 'cautions'>;

interface Comparison {
  measured: PageCase;
  name: string;
  verdict: Verdict;
  ratio?: Ratio;
}

/** Says in plain words what a result found. A figure is stated as a fact only with a verdict. */
export function answerOf(result: StoredResult, cases: PageCase[]): Answer {
  const opening = openingOf(result, cases);
  const findings = [...opening.findings, ...crossoverCards(result)];
  return { ...opening, findings, cautions: cautionsOf(result, cases) };
}

function openingOf(result: StoredResult, cases: PageCase[]): Opening {
  if (cases.length === 0)
    return { headline: 'Nothing was measured', lead: 'This result holds no cases.', findings: [] };
  if (result.base || cases.some(({ check }) => check)) return checkAnswer(result);
  return backendAnswer(result) ?? variantAnswer(cases);
}

function backendAnswer({ backends }: StoredResult): Opening | undefined {
  const suites = backends.filter(({ algorithm }) => algorithm === undefined);
  const [first] = suites;
  if (!first) return undefined;
  return {
    headline:
      suites.length === 1
        ? `${sentence('WASM', 'native', first)} in ${first.suite}`
        : tallied('WASM', 'native', suites, 'suite'),
    lead: 'Each figure is WASM time ÷ native time for the same algorithm, as a geometric mean over a suite’s cases.',
    findings: suites.map((one) => ({
      subject: one.suite,
      figure: times(one.ratio.estimate),
      standing: one.verdict,
      text: `${sentence('WASM', 'native', one)}. Interval ${intervalWords(one.ratio)}, over ${counted(one.cases, 'case')}.`,
    })),
  };
}

function variantAnswer(cases: PageCase[]): Opening {
  const all = cases.flatMap((measured) =>
    measured.variants.flatMap((one): Comparison[] =>
      one.status === 'ok' && one.verdict
        ? [{ measured, name: one.name, verdict: one.verdict, ratio: one.ratio }]
        : [],
    ),
  );
  const [first] = all;
  if (!first) {
    const timed = cases.flatMap(({ variants }) => variants).filter((one) => one.status === 'ok');
    return timed.length === 0
      ? { headline: 'Nothing was measured', lead: 'Each case below says why.', findings: [] }
      : {
          headline: `${counted(timed.length, 'time')} measured, with nothing to compare`,
          lead: 'A ratio needs a baseline and another variant that both ran in one case.',
          findings: [],
        };
  }
  const rivals = groupBy(all, ({ measured, name }) => [measured.file, measured.suite, name]);
  const { baseline } = first.measured;
  const oneBaseline = all.every(({ measured }) => measured.baseline === baseline);
  return {
    headline:
      rivals.length === 1
        ? describe(all)
        : `Against ${oneBaseline ? baseline : 'the baselines'}: ${counts(all)}`,
    lead: `${counted(all.length, 'comparison')} in ${counted(cases.length, 'case')}. Each figure is a variant’s time ÷ the baseline’s, so lower is faster.`,
    findings: rivals.map(variantFinding),
  };
}

function variantFinding(group: [Comparison, ...Comparison[]]): Finding {
  const [{ measured, name, verdict, ratio }] = group;
  const estimates = group.flatMap((one) => one.ratio?.estimate ?? []).sort((a, b) => a - b);
  const ends = new Set([...estimates.slice(0, 1), ...estimates.slice(-1)].map(times));
  const interval = group.length === 1 && ratio ? ` Interval ${intervalWords(ratio)}.` : '';
  return {
    subject: `${measured.suite} · ${name}`,
    figure: [...ends].join(' to ') || 'No ratio',
    standing: group.every((one) => one.verdict === verdict) ? verdict : undefined,
    text: `${describe(group)}.${interval}`,
  };
}

/** One variant against its baseline, in one case or in many. */
function describe(group: Comparison[]): string {
  const first = group[0] as Comparison;
  return group.length === 1
    ? sentence(first.name, first.measured.baseline, first)
    : tallied(first.name, first.measured.baseline, group, 'case');
}

function cautionsOf({ complete, shard, shards = [] }: StoredResult, cases: PageCase[]): string[] {
  const variants = cases.flatMap((one) => one.variants);
  const failed = variants.filter(({ standing }) => standing === 'failed').length;
  const skipped = variants.filter(({ standing }) => standing === 'skipped').length;
  const warned = variants.filter(({ warnings }) => warnings.length > 0).length;
  return [
    !complete && `The run stopped early, after ${counted(cases.length, 'case')}.`,
    shard !== undefined &&
      shard.count > 1 &&
      `This is only shard ${shard.index} of ${shard.count}.`,
    new Set(shards.map(({ machine }) => machine.cpu)).size > 1 &&
      'The shards ran on different CPUs, so compare times only within a case.',
    failed > 0 && `${counted(failed, 'variant')} failed.`,
    skipped > 0 && `${counted(skipped, 'variant')} could not run here.`,
    warned > 0 && `${counted(warned, 'measurement')} came with a warning.`,
  ].filter((text) => text !== false);
}

import { formatDuration } from '@twinbench/timer';
import { backendRows } from '../../findings/backend-rows.js';
import { checkFindings } from '../../findings/check.js';
import { knownOf } from '../../findings/open.js';
import { type CheckStanding, outcomeWords, standingOf } from '../../findings/standing.js';
import {
  hasFailed,
  reliableRatio,
  type Subject,
  sizeOfChange,
  subjectsOf,
} from '../../findings/subjects.js';
import { twinsOf } from '../../findings/twins.js';
import { groupBy } from '../../model/group-by.js';
import { sharedNames } from '../../model/namesakes.js';
import { caseLabel } from '../../model/plan.js';
import type { Ratio, Verdict } from '../../model/result.js';
import type { StoredCase, StoredResult, StoredVariant } from '../../model/stored-result.js';
import type { Factor } from '../../model/twins.js';
import { whatIsKnown } from '../../model/what-is-known.js';
import {
  formatChange,
  formatFactor,
  formatInterval,
  formatTwinInterval,
  isTooShort,
} from '../figures.js';
import { metricRegressions, metricSections } from './markdown-metrics.js';
import { growthItems, profileItems } from './markdown-profiles.js';
import { code, codeBlock, head, type Section, tableRow } from './markdown-text.js';

type Label = (subject: Subject) => string;

/** Most urgent first, since what does not fit is cut from the end. */
export function sectionsOf(result: StoredResult): Section[] {
  const subjects = subjectsOf(result);
  const label = labeller(result);
  const failed = subjects.filter(hasFailed);
  const skipped = subjects.filter(({ variant }) => variant.status === 'skipped');
  const failures = { title: 'Failed', items: messages(failed, label, reasonOf) };
  const closing = [
    { title: 'Skipped', folded: true, items: messages(skipped, label, reasonOf) },
    { title: 'Warnings', folded: true, items: messages(subjects, label, warningsOf) },
    { title: 'Where the time goes', folded: true, items: profileItems(result, label) },
  ];
  if (!result.base)
    return [
      failures,
      backends(result),
      cases(subjects, label),
      ...metricSections(result, label),
      ...closing,
    ];

  const { groups } = checkFindings(result);
  const changes = (title: string, ...standings: CheckStanding[]): Section => ({
    title,
    head: head(['case', 'variant', 'base:', 'now:', 'change:', 'ratio:', 'interval', 'outcome']),
    items: standings
      .flatMap((standing) => groups[standing])
      .map((one) =>
        tableRow([
          label(one),
          code(one.variant.name),
          time(one.against),
          time(one.variant),
          change(one),
          ...figures(one),
        ]),
      ),
  });
  const onBase = ({ against }: Subject): string[] =>
    against ? reasonOf({ variant: against }) : [];
  return [
    changes('Regressions', 'regression'),
    metricRegressions(result, label),
    { title: 'What grew', items: growthItems(result, label) },
    failures,
    {
      title: 'Unchecked, though the base had them',
      items: messages(groups.unchecked, label, onBase),
    },
    changes('Looks slower, but not for certain', 'looks-slower'),
    changes('Faster', 'faster'),
    changes('Not settled', 'unconfirmed', 'inconclusive'),
    ...metricSections(result, label),
    { ...changes('New', 'new'), folded: true },
    { ...changes('Same', 'same'), folded: true },
    { title: 'Not run on the base', folded: true, items: messages(groups.new, label, onBase) },
    ...closing,
  ];
}

/** Two files may each have a suite of one name. */
function labeller({ cases: all }: StoredResult): Label {
  const names = sharedNames(all);
  return ({ of }) =>
    code(caseLabel(of)) + (names.has(of.suite) ? ` in ${code(of.file ?? '')}` : '');
}

function time(variant: StoredVariant | undefined): string {
  if (variant?.status !== 'ok') return '';
  return isTooShort(variant.nsPerCall) ? 'too short' : formatDuration(variant.nsPerCall);
}

function change(subject: Subject): string {
  const ratio = reliableRatio(subject);
  return ratio ? formatChange(ratio.estimate) : '';
}

function withKnown(word: string, known: string | undefined): string {
  return known ? `${word}: ${known}` : word;
}

function backendVerdict({
  verdict,
  ratio,
  factor,
}: {
  verdict: Verdict;
  ratio: Ratio;
  factor?: Factor;
}): string {
  const divisor = factor === 'compiler' ? 'wasm-clang' : 'native';
  return withKnown(verdict, verdict === 'inconclusive' ? whatIsKnown(ratio, divisor) : undefined);
}

function twinRows(measured: StoredCase): string[] {
  return twinsOf(measured).map((twins) =>
    tableRow([
      '',
      twins.factor ? `· ${code(twins.label)}` : `WASM ÷ native: ${code(twins.label)}`,
      '',
      formatFactor(twins.ratio.estimate),
      formatTwinInterval(twins),
      backendVerdict(twins),
    ]),
  );
}

function figures(subject: Subject): string[] {
  const ratio = reliableRatio(subject);
  const warnings = subject.variant.warnings.map((warning) => warning.code).join(', ');
  return [
    ratio ? formatFactor(ratio.estimate) : '',
    ratio ? formatInterval(ratio) : '',
    withKnown(outcomeWords(subject), knownOf(subject)) + (warnings && ` (${warnings})`),
  ];
}

function cases(subjects: Subject[], label: Label): Section {
  const byCase = groupBy(subjects, ({ of }) => [of.file, of.suite, of.params]);
  const slowdown = (group: Subject[]): number =>
    Math.max(0, ...group.filter((one) => standingOf(one) === 'slower').map(sizeOfChange));
  const row = (one: Subject, index: number): string =>
    tableRow([
      index === 0 ? label(one) : '',
      code(one.variant.name),
      time(one.variant),
      ...figures(one),
    ]);
  return {
    title: 'Cases',
    head: head(['case', 'variant', 'time:', 'ratio:', 'interval', 'verdict']),
    items: byCase
      .map((group) => ({
        rows: [...group.map(row), ...twinRows(group[0].of)].join('\n'),
        slowdown: slowdown(group),
      }))
      .sort((a, b) => b.slowdown - a.slowdown)
      .map(({ rows }) => rows),
  };
}

const FORMULAS = { target: 'wasm-clang ÷ native', compiler: 'wasm ÷ wasm-clang' };

function backends(result: StoredResult): Section {
  return {
    title: 'WASM time ÷ native time',
    head: head(['suite', 'algorithm', 'ratio:', 'interval', 'WASM is', 'cases:']),
    items: backendRows(result.backends).map(
      ({ suite, file, algorithm, ratio, verdict, cases: count, factor }) =>
        tableRow([
          code(suite) + (file ? ` in ${code(file)}` : ''),
          algorithm === undefined
            ? 'all'
            : code(algorithm) + (factor ? ` (${FORMULAS[factor]})` : ''),
          formatFactor(ratio.estimate),
          formatInterval(ratio),
          backendVerdict({ verdict, ratio, factor }),
          `${count}`,
        ]),
    ),
  };
}

function reasonOf({ variant }: Pick<Subject, 'variant'>): string[] {
  return variant.status === 'ok' ? [] : [`${variant.status}: ${variant.message}`];
}

function warningsOf({ variant }: Subject): string[] {
  return variant.warnings.map((warning) => `${warning.code}: ${warning.message}`);
}

const MAX_NAMES_A_MESSAGE = 10;

/** A missing addon skips every native variant in the same words, which need saying only once. */
function messages(
  subjects: Subject[],
  label: Label,
  textsOf: (one: Subject) => string[],
): string[] {
  const all = subjects.flatMap((subject) => textsOf(subject).map((text) => ({ subject, text })));
  return groupBy(all, ({ text }) => text).map((group) => {
    const names = group
      .slice(0, MAX_NAMES_A_MESSAGE)
      .map(({ subject }) => `${label(subject)} ${code(subject.variant.name)}`);
    const more = group.length > names.length ? ` and ${group.length - names.length} more` : '';
    return `For ${names.join(', ')}${more}:\n\n${codeBlock(group[0].text)}\n`;
  });
}

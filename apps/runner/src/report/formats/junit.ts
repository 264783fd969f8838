import { formatDuration } from '@twinbench/timer';
import { checkFindings } from '../../findings/check.js';
import { type MetricRow, metricsOf } from '../../findings/metrics.js';
import { EXPLANATIONS, outcomeWords, standingOf } from '../../findings/standing.js';
import { reliableRatio, type Subject } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatFactor, formatInterval } from '../figures.js';
import { metricSentence } from '../metric-words.js';
import { plain, plainLines } from '../terminal/layout.js';
import type { Format } from './format.js';
import { jsonEscape, metricName, namedSubjects } from './names.js';

interface Test {
  suite: string;
  name: string;
  file?: string;
  seconds?: number;
  problem?: { tag: 'failure' | 'error' | 'skipped'; type?: string; message: string };
  output?: string;
}

/** JUnit's XML. In a run a slower variant is a finding; only a check's regression is a failure. */
export const render: Format = (result) => {
  const tests = namedSubjects(result).flatMap((one) => [
    testOf(one),
    ...metricsOf(one, result).map((row) => metricTest(row, one.name)),
  ]);
  const problem = shortfallOf(result);
  if (problem) tests.push({ suite: 'twinbench', name: 'the run is complete', problem });
  const suites = groupBy(tests, ({ suite }) => suite).map((group) =>
    element(
      'testsuite',
      {
        name: group[0].suite,
        ...totals(group),
        skipped: count(group, 'skipped'),
        // The schema's timestamp has no zone and no fraction.
        timestamp: result.startedAt?.slice(0, 19),
      },
      group.map(testCase),
    ),
  );
  const root = element('testsuites', { name: 'twinbench', ...totals(tests) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
};

/** A run that measured too little must not show as green. */
function shortfallOf(result: StoredResult): Test['problem'] {
  const error = (message: string) => ({ tag: 'error', type: 'incomplete', message }) as const;
  if (!result.complete) return error('The run was stopped early.');
  if (result.cases.length === 0) {
    return result.shard
      ? { tag: 'skipped', message: 'This shard is empty: the others have the cases.' }
      : error('The result has no cases.');
  }
  if (!result.base) return undefined;
  const { answer } = checkFindings(result);
  return answer === 'nothing-compared'
    ? error('Nothing could be compared with the base.')
    : undefined;
}

function testOf(subject: Subject & { name: string }): Test {
  const { name, of, variant, against } = subject;
  const identity = { suite: of.suite, name, file: of.file || undefined };
  if (variant.status !== 'ok') {
    const { status, message } = variant;
    if (status === 'skipped') return { ...identity, problem: { tag: 'skipped', message } };
    const tag = status === 'mismatch' ? 'failure' : 'error';
    return { ...identity, problem: { tag, type: status, message } };
  }
  const ratio = reliableRatio(subject);
  const standing = standingOf(subject);
  const comparison = ratio
    ? `, ${formatFactor(ratio.estimate)} ${formatInterval(ratio)} times ${of.check ? 'the base' : of.baseline}`
    : '';
  const message = `${formatDuration(variant.nsPerCall)} a call${comparison}: ${outcomeWords(subject)}`;
  const notes = variant.warnings.map((warning) => `${warning.code}: ${warning.message}`);
  const explanation = EXPLANATIONS[standing];
  if (explanation) notes.unshift(explanation);
  if (of.check && against && against.status !== 'ok') notes.push(`On the base: ${against.message}`);
  const test = {
    ...identity,
    seconds: variant.trials.reduce((ns, trial) => ns + trial.elapsedNs, 0) / 1e9 || undefined,
    output: [message, ...notes].join('\n'),
  };
  if (standing === 'regression')
    return { ...test, problem: { tag: 'failure', type: standing, message } };
  if (standing === 'new' || standing === 'unchecked')
    return { ...test, problem: { tag: 'skipped', message } };
  return test;
}

function metricTest(row: MetricRow, subject: string): Test {
  const { of, name, metric, standing, missing } = row;
  const identity = { suite: of.suite, name: metricName(subject, name), file: of.file || undefined };
  const message = [metric && metricSentence(row), missing].filter(Boolean).join('. ');
  if (standing === 'regression')
    return { ...identity, output: message, problem: { tag: 'failure', type: standing, message } };
  return missing || standing === 'new'
    ? { ...identity, problem: { tag: 'skipped', message } }
    : { ...identity, output: message };
}

function count(tests: Test[], tag: string): number {
  return tests.filter(({ problem }) => problem?.tag === tag).length;
}

function totals(tests: Test[]): Attributes {
  const seconds = tests.flatMap((test) => test.seconds ?? []);
  return {
    tests: tests.length,
    failures: count(tests, 'failure'),
    errors: count(tests, 'error'),
    time: seconds.length > 0 ? seconds.reduce((a, b) => a + b).toFixed(3) : undefined,
  };
}

function testCase({ suite, name, file, seconds, problem, output }: Test): string {
  const children: string[] = [];
  if (problem) {
    const { tag, type, message } = problem;
    children.push(element(tag, { type, message: message.split(/\r?\n/)[0] }, message));
  }
  if (output) children.push(element('system-out', {}, output));
  return element('testcase', { classname: suite, name, file, time: seconds?.toFixed(3) }, children);
}

type Attributes = Record<string, string | number | undefined>;

/** `content` is text, or a list of elements. */
function element(tag: string, attributes: Attributes, content: string | string[]): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escaped(plain(`${value}`))}"`,
  );
  const inner =
    typeof content === 'string' ? escaped(plainLines(content)) : `\n${content.join('\n')}\n`;
  return `<${tag}${pairs.join('')}>${inner}</${tag}>`;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML 1.0 has no way at all to write U+FFFE, U+FFFF or half of a surrogate pair. */
function escaped(text: string): string {
  return text.replace(/[&<>"\ufffe\uffff\p{Cs}]/gu, (one) => ENTITIES[one] ?? jsonEscape(one));
}

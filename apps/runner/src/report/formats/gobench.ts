import { trialTimesNs } from '../../findings/trial-times.js';
import { byMetric, type MetricName } from '../../model/metrics.js';
import type { StoredMeasured } from '../../model/stored-result.js';
import { plain } from '../terminal/layout.js';
import type { Format } from './format.js';
import { namedSubjects, type Spelling } from './names.js';

const BENCHSTAT_SAMPLES = 6;
const GO_NAMES: Record<string, string> = { win32: 'windows', x64: 'amd64', ia32: '386' };

/** A field ends at any space, and benchstat splits a name at `/` and `=`. */
function percentEncoded(text: string): string {
  return text.replace(/[\p{C}\p{Z}%/=#"]/gu, (character) => {
    // A lone surrogate has no UTF-8.
    if (/\p{Cs}/u.test(character)) return `%u${character.charCodeAt(0).toString(16)}`;
    return encodeURIComponent(character);
  });
}

const SPELLING: Spelling = {
  // A capital must follow "Benchmark", and `sum` must not become the same as `Sum`.
  suite: (name) =>
    /^[a-z]/.test(name)
      ? `Benchmark${percentEncoded(name).replace(/^./, (first) => first.toUpperCase())}`
      : `BenchmarkSuite=${percentEncoded(name)}`,
  // benchstat reads the first `/variant=`, which must not be a parameter of that name.
  text: (text) => percentEncoded(text).replace(/^variant$/, '%76ariant'),
  // A closing `-4` would be read as GOMAXPROCS.
  variant: (name) => `variant=${percentEncoded(name).replace(/-(?=\d+$)/, '%2D')}`,
};

/** Go's benchmark data format, with a line for each trial. */
export const render: Format = (result, { onNotice }) => {
  const { machine, commit, complete } = result;
  const goName = (name: string): string => GO_NAMES[name] ?? plain(name);
  const lines = [
    ...(machine
      ? [
          `goos: ${goName(machine.platform)}`,
          `goarch: ${goName(machine.arch)}`,
          `cpu: ${plain(machine.cpu)}`,
        ]
      : []),
    // Comments, because benchstat compares only results whose configuration lines agree.
    ...(commit ? [`# commit ${plain(commit.sha)}`] : []),
    ...(complete ? [] : ['# stopped early']),
    ...namedSubjects(result, SPELLING).flatMap(({ name, variant }) =>
      variant.status === 'ok'
        ? [
            ...variant.warnings.map(({ code }) => `# ${code}: ${name}`),
            ...trials(name, variant),
            ...metricTrials(name, variant),
          ]
        : [`# ${variant.status}: ${name}`],
    ),
  ];
  const short = namedSubjects(result, SPELLING).filter(
    ({ variant }) => variant.status === 'ok' && variant.trials.length < BENCHSTAT_SAMPLES,
  );
  if (short[0]) {
    const others = short.length > 1 ? ` and ${short.length - 1} more` : '';
    onNotice?.(
      `Warning: benchstat needs ${BENCHSTAT_SAMPLES} trials for an interval, and will print ± ∞ for ${short[0].name}${others}. Measure with --trials ${BENCHSTAT_SAMPLES} or more.`,
    );
  }
  return `${lines.join('\n')}\n`;
};

const figure = (value: number): number => Number(value.toPrecision(7));

/** benchstat knows bytes and nanoseconds by these endings, and makes a table for each unit. */
const GO_UNITS: Record<MetricName, string> = {
  allocation: 'B/op',
  memory: 'peak-bytes',
  startup: 'startup-ns',
  size: 'size-bytes',
};

function metricTrials(name: string, { metrics }: StoredMeasured): string[] {
  return byMetric(metrics).flatMap(([metric, { value, trials = [value] }]) =>
    trials.map((one) => `${name}\t1\t${figure(one)} ${GO_UNITS[metric]}`),
  );
}

function trials(name: string, variant: StoredMeasured): string[] {
  return trialTimesNs(variant).map((ns, index) => {
    const rate = variant.bytes ? `\t${figure((1e3 * variant.bytes) / ns)} MB/s` : '';
    return `${name}\t${variant.trials[index]?.calls ?? 1}\t${figure(ns)} ns/op${rate}`;
  });
}

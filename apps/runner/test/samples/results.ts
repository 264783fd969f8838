import { withLists } from '../../dist/model/stored-result.js';
import { FORMATS } from '../../dist/report/formats/registry.js';
import { terminalFor } from '../../dist/report/terminal/layout.js';
import { caseOf, measured } from './variants.js';

export const AWKWARD = [
  '</script><img src=x onerror=alert(1)>',
  'a|b',
  'a\\|b',
  '`tick`` ```',
  '=1+1',
  "'=1+1",
  '@someone #1 **bold** [link](x) :tada: &amp; ]]>',
  '\x1b[31mred\x07\x9b\u202e',
  'two\nlines,"quoted";\r',
  '表\ud800\uffff',
];

export async function render(format, result) {
  const loaded = await FORMATS[format].load();
  return loaded.render(result, { terminal: terminalFor({}, {}), details: true });
}

export function resultOf(cases, more = {}) {
  return withLists({
    format: 1,
    complete: true,
    startedAt: '2026-01-02T03:04:05.678Z',
    seed: 7,
    commit: { sha: 'c'.repeat(40), dirty: false },
    machine: {
      platform: 'linux',
      arch: 'x64',
      kernel: '6',
      cpu: 'Some CPU',
      cpus: 2,
      memoryBytes: 1,
    },
    cases,
    ...more,
  });
}

/** A variant whose trials took exactly these times a call, half of that on the CPU. */
export function timed(name, times, more = {}) {
  const trials = times.map((ns) => ({
    rounds: 20,
    calls: 1_000,
    ownNs: 1_000 * ns,
    elapsedNs: 1e9,
    cpuNs: 500 * ns,
    pauseNs: 0,
    overheadNsPerCall: 0,
  }));
  const mean = times.reduce((a, b) => a + b) / times.length;
  return measured(name, mean, { trials, cpuNsPerCall: mean / 2, ...more });
}

export function failed(name, status, message = `It was ${status}.`) {
  return { name, status, message, warnings: [] };
}

export function against(estimate, verdict) {
  return { ratio: { estimate, low: estimate * 0.99, high: estimate * 1.01 }, verdict };
}

export const RUN = resultOf([
  caseOf(
    [
      timed('js', [90, 100, 110], { bytes: 1_000 }),
      timed('wasm', [190, 200, 210], against(2, 'slower')),
      failed('native', 'skipped'),
      failed('simd', 'crash'),
    ],
    { size: 1_000 },
  ),
]);

export function checked(variant, outcome, ratio = 1, params = {}) {
  const base = outcome === 'new' ? failed('base', 'error') : timed('base', [100, 100]);
  const now =
    outcome === 'failed'
      ? failed(variant, 'mismatch')
      : timed(variant, [100 * ratio, 100 * ratio], outcome === 'new' ? {} : against(ratio, 'same'));
  return { ...caseOf([base, now], params), check: { variant, outcome, thresholdPercent: 2 } };
}

export function checkOf(cases, more = {}) {
  return resultOf(cases, { base: { ref: 'main', sha: 'b'.repeat(40) }, ...more });
}

export const CHECK = checkOf([
  checked('steady', 'same'),
  checked('worse', 'regression', 1.1),
  checked('added', 'new'),
  checked('wrong', 'failed'),
  checked('worst', 'regression', 1.5),
  checked('fluke', 'unconfirmed', 1.05),
]);

/** Every text that a user can choose is each of the awkward ones. */
export const AWKWARD_RUN = resultOf(
  AWKWARD.map((text) =>
    caseOf(
      [
        timed(text, [1, 2], { warnings: [{ code: 'cold', message: text }] }),
        failed('x', 'error', text),
      ],
      { [text]: text },
      text,
    ),
  ),
);

/** The least that a result file may hold. */
export const OUTLINE = withLists({
  format: 1,
  complete: true,
  cases: [
    {
      suite: 'sum',
      params: {},
      baseline: 'js',
      variants: [{ name: 'js', status: 'ok', nsPerCall: 12.5 }],
    },
  ],
});

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { caseOf, measured } from './variants.ts';

export const fixturePath = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
export const FORMAT_1 = readFileSync(fixturePath('format-1.json'), 'utf8');

/** A variant with one trial for each of these times. */
export function timed(name, times, more = {}) {
  const trials = times.map((ns) => ({
    rounds: 20,
    calls: 1_000,
    ownNs: 1_000 * ns,
    elapsedNs: 1_000 * ns,
    pauseNs: 0,
    overheadNsPerCall: 0,
  }));
  const mean = times.reduce((total, ns) => total + ns) / times.length;
  return measured(name, mean, { trials, ...more });
}

export function resultOf(cases, more = {}) {
  return { ...JSON.parse(FORMAT_1), cases, backends: [], growth: [], ...more };
}

/** Commits are named `c0`, `c1` and so on, and run `index` is an hour after the one before. */
export function atCommit(index) {
  return {
    startedAt: new Date(Date.UTC(2026, 0, 1, index)).toISOString(),
    commit: { sha: `c${index}`, dirty: false },
  };
}

export function runAt(index, ns, more = {}) {
  return resultOf([caseOf([timed('js', [ns, ns, ns])])], { ...atCommit(index), ...more });
}

/** A check's entry for one variant, from six trials, with a 99% interval of ± `margin`. */
export function checkedCase(variant, estimate, margin = 0.004) {
  const ratio = { estimate, low: estimate / Math.exp(margin), high: estimate * Math.exp(margin) };
  const sides = [
    timed('base', Array(6).fill(100)),
    timed(variant, Array(6).fill(100 * estimate), { ratio, verdict: 'same' }),
  ];
  return {
    ...caseOf(sides),
    alpha: 0.01,
    check: { variant, outcome: 'same', thresholdPercent: 2 },
  };
}

export function checkOf(base, head, estimate, more = {}) {
  const against = { ref: 'main', sha: `c${base}` };
  return resultOf([checkedCase('js', estimate)], { ...atCommit(head), base: against, ...more });
}

export function onMachine(changes) {
  return { machine: { ...JSON.parse(FORMAT_1).machine, ...changes } };
}

/** A text as Windows programs save it. */
export const SAVED_FORMS = {
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  "by PowerShell's >": (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'as big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'as UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
};

import { caseOf, measured } from '../../samples/variants.ts';

export const HOSTILE = '</script><img src=x onerror="document.title=1"><!-- & \'';

export const around = (estimate, margin = 1.01) => ({
  estimate,
  low: estimate / margin,
  high: estimate * margin,
});

/** A variant that takes `factor` times a baseline's `baselineNs`. */
export function rival(name, baselineNs, factor, more = {}) {
  const verdict = factor > 1.02 ? 'slower' : factor < 0.98 ? 'faster' : 'same';
  return measured(name, baselineNs * factor, { ratio: around(factor), verdict, ...more });
}

export function failed(name, message, status = 'error') {
  return { name, status, message, warnings: [] };
}

export function checked(name, outcome, factor, params = {}) {
  const working = factor ? rival(name, 100, factor) : failed(name, 'It threw.');
  const sides =
    outcome === 'new'
      ? [failed(`${name} (base)`, 'It is not on the base.', 'skipped'), measured(name, 100)]
      : [measured(`${name} (base)`, 100), working];
  return { ...caseOf(sides, params), check: { variant: name, outcome, thresholdPercent: 2 } };
}

export function resultOf(cases, more = {}) {
  return {
    format: 1,
    complete: true,
    startedAt: '2026-03-01T12:00:00.000Z',
    seed: 7,
    machine: {
      platform: 'linux',
      arch: 'x64',
      kernel: '6.8.0',
      cpu: 'Example CPU',
      cpus: 4,
      memoryBytes: 2 ** 34,
    },
    versions: { twinbench: '1.0.0', node: '22.11.0', v8: '12.4' },
    settings: {
      thresholdPercent: 2,
      confidencePercent: 99,
      comparisons: cases.length,
      wasmTier: 'turbofan',
      nodeOptions: ['--no-liftoff'],
    },
    cases,
    backends: [],
    growth: [],
    ...more,
  };
}

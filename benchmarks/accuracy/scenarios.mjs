const identical = ['compute', 'memory', 'allocation', 'json'].map((workload) => ({
  name: `identical-${workload}`,
  workload,
  scale: 1,
}));

const kernels = ['wasm', 'native'].map((workload) => ({
  name: `kernel-${workload}`,
  workload,
  scale: 1,
}));

const slowdowns = [
  { name: 'compute+3%', workload: 'compute', scale: 1.03 },
  { name: 'allocation+10%', workload: 'allocation', scale: 1.1 },
  { name: 'compute+1%', workload: 'compute', scale: 1.01, threshold: 0.5 },
];

/** `scale` is the second variant's work over the first's: the right ratio. */
export const scenarios = [
  ...[...identical, ...kernels, ...slowdowns].flatMap((scenario) => [
    { ...scenario, name: `${scenario.name}/quiet`, busy: false },
    { ...scenario, name: `${scenario.name}/busy`, busy: true },
  ]),
  { name: 'typescript', comparesLanguages: true },
];

import type { CpuState } from '../../model/diagnosis.js';
import type { SystemFiles } from './files.js';

const CPUS = '/sys/devices/system/cpu';

// Those that decide which code our kernels, the C library and V8 choose; x86-64's, then arm64's.
const SPEED_FEATURES = [
  ...['sse4_2', 'popcnt', 'avx', 'avx2', 'bmi2', 'avx512f', 'erms', 'fsrm', 'aes'],
  ...['asimd', 'crc32', 'sve', 'sve2'],
];
const TSC_FEATURES = ['constant_tsc', 'nonstop_tsc', 'rdtscp'];

export function readCpuState(files: SystemFiles): CpuState {
  const info = files.text('/proc/cpuinfo') ?? '';
  const flags = /^(?:flags|Features)[ \t]*: *(\S.*)$/m.exec(info)?.[1]?.split(/\s+/);
  const having = (wanted: string[]): string[] | null =>
    flags ? wanted.filter((name) => flags.includes(name)) : null;
  const source = files.text('/sys/devices/system/clocksource/clocksource0/current_clocksource');
  const governors = ofEachCpu(files, 'scaling_governor');
  return {
    features: having(SPEED_FEATURES),
    tscFeatures: having(TSC_FEATURES),
    governors: governors.length > 0 ? governors : null,
    turbo: readTurbo(files),
    clockSource: source ?? null,
  };
}

/** The distinct values of one frequency setting. */
function ofEachCpu(files: SystemFiles, setting: string): string[] {
  const cpus = files.names(CPUS)?.filter((name) => /^cpu\d+$/.test(name)) ?? [];
  const values = cpus.flatMap((cpu) => files.text(`${CPUS}/${cpu}/cpufreq/${setting}`) ?? []);
  return [...new Set(values)].sort();
}

/** Intel's driver has a switch of its own, the other way round. */
function readTurbo(files: SystemFiles): boolean | null {
  const noTurbo = files.text(`${CPUS}/intel_pstate/no_turbo`);
  if (noTurbo === '0' || noTurbo === '1') return noTurbo === '0';
  const forAll = files.text(`${CPUS}/cpufreq/boost`);
  const boosts = forAll === undefined ? ofEachCpu(files, 'boost') : [forAll];
  if (boosts.includes('1')) return true;
  return boosts.join() === '0' ? false : null;
}

import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCpuState } from '../../dist/system/machine/cpu.js';
import { SystemFiles } from '../../dist/system/machine/files.js';
import { readLoad, watchStolenTime } from '../../dist/system/machine/load.js';
import { readCpuQuota } from '../../dist/system/machine/quota.js';
import { project } from '../commands/project.js';

const tree = (files) => new SystemFiles(project(files).dir);
const CPU = 'sys/devices/system/cpu';

const v2 = (group, limits, root = '/') => ({
  'proc/self/cgroup': `0::${group}\n`,
  'proc/self/mountinfo': `30 24 0:26 ${root} /cg rw shared:4 - cgroup2 cgroup2 rw\n`,
  ...Object.fromEntries(
    Object.entries(limits).flatMap(([folder, max]) => [
      [`cg${folder}/cgroup.controllers`, ''],
      ...(max === null ? [] : [[`cg${folder}/cpu.max`, `${max}\n`]]),
    ]),
  ),
});

const v1 = (group, limits, root = '/') => ({
  'proc/self/cgroup': `5:cpuset:/other\n4:cpu,cpuacct:${group}\n0::/\n`,
  'proc/self/mountinfo': [
    '31 24 0:27 / /unified rw - cgroup2 cgroup2 rw',
    '32 24 0:28 / /cpuset rw - cgroup cgroup rw,cpuset',
    `33 24 0:29 ${root} /c\\040g rw - cgroup cgroup rw,cpu,cpuacct`,
  ].join('\n'),
  ...Object.fromEntries(
    Object.entries(limits).flatMap(([folder, quota]) => [
      [`c g${folder}/cpu.cfs_quota_us`, `${quota}\n`],
      [`c g${folder}/cpu.cfs_period_us`, '100000\n'],
    ]),
  ),
});

test.each([
  ['a container in version 2', v2('/', { '': '50000 100000' }), 0.5],
  [
    'a tighter ancestor',
    v2('/a/b', { '': null, '/a': '75000 50000', '/a/b': '400000 100000' }),
    1.5,
  ],
  ['a group without the controller', v2('/a/b', { '': null, '/a': '1000 1000', '/a/b': null }), 1],
  ['no limit in version 2', v2('/a', { '': null, '/a': 'max 100000' }), 'none'],
  ['a damaged limit', v2('/a', { '': null, '/a': '50000 0' }), null],
  ['a group that is not there', v2('/a', { '': null }), null],
  ['a group outside the namespace', v2('/../a', { '': 'max 100000' }), null],
  ['a group beside the mounted one', v2('/ab', { '': '1000 1000' }, '/a'), null],
  ['an ancestor in version 1', v1('/a/b', { '': -1, '/a': 25000, '/a/b': -1 }), 0.25],
  ['a container that mounts its own group', v1('/docker/1', { '': 200000 }, '/docker/1'), 2],
  ['no limit in version 1', v1('/a', { '': -1, '/a': -1 }), 'none'],
  ['an unreadable ancestor', v1('/a', { '/a': -1 }), null],
])('the CPU quota of %s', (_, files, quota) => {
  expect(readCpuQuota(tree(files))).toBe(quota);
});

test('the governors of all CPUs, the features that matter and the clock source are read', () => {
  const files = tree({
    'proc/cpuinfo': 'vmx flags\t: avx512f\nflags\t\t: fpu sse4_2 avx2 constant_tsc\n',
    [`${CPU}/cpu0/cpufreq/scaling_governor`]: 'performance\n',
    [`${CPU}/cpu1/cpufreq/scaling_governor`]: 'performance\n',
    [`${CPU}/cpu10/cpufreq/scaling_governor`]: 'powersave\n',
    'sys/devices/system/clocksource/clocksource0/current_clocksource': 'hpet\n',
  });
  expect(readCpuState(files)).toEqual({
    features: ['sse4_2', 'avx2'],
    tscFeatures: ['constant_tsc'],
    governors: ['performance', 'powersave'],
    turbo: null,
    clockSource: 'hpet',
  });
  const arm = tree({ 'proc/cpuinfo': 'Features\t: fp asimd crc32\n' });
  expect(readCpuState(arm).features).toEqual(['asimd', 'crc32']);
});

test.each([
  ['intel_pstate/no_turbo', '0', true],
  ['intel_pstate/no_turbo', '1', false],
  ['cpufreq/boost', '1', true],
  ['cpufreq/boost', '0', false],
  ['cpu3/cpufreq/boost', '1', true],
  ['cpufreq/boost', 'maybe', null],
])('%s of %s means that turbo is %s', (file, text, turbo) => {
  expect(readCpuState(tree({ [`${CPU}/${file}`]: `${text}\n` })).turbo).toBe(turbo);
});

test('stolen time is a share of the time that was wanted since the watch began', () => {
  const { dir, path } = project({
    'proc/loadavg': '3.50 1.00 0.20 2/80 123\n',
    'proc/stat': 'cpu  100 0 100 100 0 0 0 5000 0 0\ncpu0 1\ncpu1 1\n',
  });
  const files = new SystemFiles(dir);
  expect(readLoad(files)).toEqual({ average: 3.5, cpus: 2 });
  const stolenPercent = watchStolenTime(files);
  expect(stolenPercent()).toBeNull();
  writeFileSync(path('proc/stat'), 'cpu  200 10 130 900 70 5 5 5050 0 0\n');
  expect(stolenPercent()).toBe(25);
});

test.each([[undefined], [''], ['\0\u00ff nonsense\n']])(
  'files that hold %j are unknown',
  (text) => {
    const names = ['cpuinfo', 'stat', 'loadavg', 'self/cgroup', 'self/mountinfo'];
    const contents = text === undefined ? [] : names.map((name) => [`proc/${name}`, text]);
    const files = tree(Object.fromEntries(contents));
    const others = [readLoad(files), readCpuQuota(files), watchStolenTime(files)()];
    expect([...Object.values(readCpuState(files)), ...others]).toEqual(Array(8).fill(null));
  },
);

import { expect, test } from 'vitest';
import { SystemFiles } from '../../dist/system/machine/files.js';
import { readIdleNs, readTreeUsage } from '../../dist/system/machine/process-tree.js';
import { project } from '../commands/project.js';

const thread = (pid, id, { state, schedstat, children = '', ended = '0 0' }) => ({
  [`proc/${pid}/task/${id}/stat`]: `${id} (a) R (b) ${state} 1 1 1 0 -1 0 0 0 0 0 7 7 ${ended} 20 0\n`,
  [`proc/${pid}/task/${id}/schedstat`]: `${schedstat} 9\n`,
  [`proc/${pid}/task/${id}/children`]: children,
});
const files = (texts) => new SystemFiles(project(texts).dir);

test('a tree’s accounts cover its threads and children, and keep the measuring thread’s queueing out', () => {
  const tree = files({
    'proc/10/schedstat': '1 1 1',
    ...thread(10, 10, { state: 'R', schedstat: '100 1000', ended: '2 1' }),
    ...thread(10, 11, { state: 'S', schedstat: '20 200', children: '30 ', ended: '2 1' }),
    ...thread(30, 30, { state: 'R', schedstat: '3 30' }),
  });
  expect(readTreeUsage(tree, 10)).toEqual({
    cpuNs: 123,
    queuedNs: 230,
    endedCpuNs: 3e7,
    runnable: 1,
  });
  expect(readTreeUsage(tree, 99)).toBeUndefined();
});

test('idle time is that of the given CPUs, waiting for I/O included', () => {
  const stat = 'cpu  9 9 9 99 9 0 0 0\ncpu0 1 1 1 10 1 0 0 0\ncpu1 1 1 1 20 2 0 0 0\n';
  expect(readIdleNs(files({ 'proc/stat': stat }), [1])).toBe(22e7);
});

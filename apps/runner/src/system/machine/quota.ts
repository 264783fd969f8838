import { posix } from 'node:path';
import type { CpuQuota } from '../../model/diagnosis.js';
import type { SystemFiles } from './files.js';

type Version = 1 | 2;

/** The tightest limit on this process's control group and on those ancestors that it can see. */
export function readCpuQuota(files: SystemFiles): CpuQuota {
  const group = ownGroup(files);
  const folders = group && foldersOf(files, group.version, group.path);
  if (!group || !folders) return null;
  const limits = folders.map((folder) => (group.version === 1 ? limitV1 : limitV2)(files, folder));
  const tightest = Math.min(...limits.filter((limit) => limit !== undefined));
  if (tightest < Infinity) return tightest;
  return limits.includes(undefined) ? null : 'none';
}

/** A machine may mount both versions. The CPU controller is in version 2 only if not in 1. */
function ownGroup(files: SystemFiles): { version: Version; path: string } | undefined {
  const text = files.text('/proc/self/cgroup') ?? '';
  const v1 = /^\d+:(?:[^:\n]*,)?cpu(?:,[^:\n]*)?:(\/.*)$/m.exec(text)?.[1];
  if (v1) return { version: 1, path: v1 };
  const v2 = /^0::(\/.*)$/m.exec(text)?.[1];
  return v2 ? { version: 2, path: v2 } : undefined;
}

/** From the mount point down to the group. A container often mounts only its own part of the tree. */
function foldersOf(files: SystemFiles, version: Version, path: string): string[] | undefined {
  // This is how a group outside the process's cgroup namespace is named.
  if (path.split('/').includes('..')) return undefined;
  for (const line of files.text('/proc/self/mountinfo')?.split('\n') ?? []) {
    const [mount = '', source = ''] = line.split(' - ');
    const [, , , root, point] = mount.split(' ').map(unescapeOctal);
    const [type, , options = ''] = source.split(' ');
    const hasCpu =
      version === 2 ? type === 'cgroup2' : type === 'cgroup' && options.split(',').includes('cpu');
    if (!hasCpu || !root || !point || root.split('/').includes('..')) continue;
    const steps = posix.relative(root, path).split('/').filter(Boolean);
    if (steps[0] === '..') continue;
    return [point, ...steps.map((_, depth) => posix.join(point, ...steps.slice(0, depth + 1)))];
  }
  return undefined;
}

function unescapeOctal(field: string): string {
  return field.replace(/\\([0-7]{3})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 8)));
}

function limitV1(files: SystemFiles, folder: string): number | undefined {
  const quota = files.text(`${folder}/cpu.cfs_quota_us`);
  return quota === '-1' ? Infinity : share(quota, files.text(`${folder}/cpu.cfs_period_us`));
}

function limitV2(files: SystemFiles, folder: string): number | undefined {
  // The root has no such file, and nor has a group whose parent does not hand down the controller.
  const names = files.names(folder);
  if (names?.includes('cgroup.controllers') && !names.includes('cpu.max')) return Infinity;
  const [quota, period] = files.text(`${folder}/cpu.max`)?.split(' ') ?? [];
  return quota === 'max' ? Infinity : share(quota, period);
}

function share(quota = '', period = ''): number | undefined {
  const valid = [quota, period].every((text) => /^[1-9]\d*$/.test(text));
  return valid ? Number(quota) / Number(period) : undefined;
}

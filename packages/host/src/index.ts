export { allowedCpus, type Pin, pinThread } from './affinity.js';
export type {
  Lock,
  LockFileOptions,
  LockHolder,
  LockMutexOptions,
  TryLockFileOptions,
} from './lock/types.js';
export { lockFile, lockMutex, tryLockFile } from './lock.js';
export { describeMachine, type Machine } from './machine.js';
export { holdProcessTree } from './process-tree.js';
export { type ThreadUsage, threadUsage } from './usage.js';

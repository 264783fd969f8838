export { type BestClock, bestClock } from './best.js';
export type { Clock } from './clock.js';
export { type CpuClockOptions, cpuClock } from './cpu.js';
export type { MonotonicKind } from './kinds.js';
export { type ManualClock, manualClock } from './manual.js';
export { monotonicClock } from './monotonic.js';
export type { SystemClock } from './system-clock.js';
export {
  nsToTicks,
  type TickRate,
  ticksBetween,
  ticksExpired,
  ticksToNs,
  tickWidener,
} from './ticks.js';
export { type TimestampProvider, timestampProvider } from './timestamp-provider.js';
export type { TscCalibration } from './tsc/calibrate.js';
export { tscClock } from './tsc/clock.js';
export type { TscClock } from './tsc/counter-clock.js';
export type { TscOptions } from './tsc/options.js';
export type { TscStatus } from './tsc/status.js';
export {
  type EpochClock,
  type EpochClockOptions,
  epochClock,
  type WallClock,
  type WallStep,
  type WallStepDetector,
  type WallStepOptions,
  wallClock,
  wallStepDetector,
} from './wall.js';
export { WallTime } from './wall-time.js';
export { type WasmClockImports, wasmClockImports } from './wasm-imports.js';

// For short-lived processes: this loads a quarter of the files that the whole package does.
export type { Clock } from './clock.js';
export type { MonotonicKind } from './kinds.js';
export { monotonicClock } from './monotonic.js';
export { type TimestampProvider, timestampProvider } from './timestamp-provider.js';

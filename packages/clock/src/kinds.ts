// The OS's clocks that a caller can ask for. The addon has a reader for each.

export const KINDS = ['standard', 'raw', 'coarse', 'boot'] as const;

/**
 * `raw` is not slewed by time synchronisation, `coarse` is cheap and moves in steps of
 * milliseconds, and `boot` counts the time that the machine is asleep.
 */
export type MonotonicKind = (typeof KINDS)[number];

export const SCOPES = ['process', 'thread'] as const;
export const MODES = ['total', 'user', 'system'] as const;

export type CpuScope = (typeof SCOPES)[number];
export type CpuMode = (typeof MODES)[number];

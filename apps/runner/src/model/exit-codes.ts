export const EXIT = {
  fine: 0,
  regression: 1,
  usage: 2,
  variantFailed: 3,
  SIGINT: 130,
  SIGTERM: 143,
} as const;

/** `1,234.5`. Loading a locale takes longer than all the rest of a small report, so small numbers skip it. */
export function grouped(value: number): string {
  return value === 0 || (value >= 0.001 && value < 1_000)
    ? `${value}`
    : value.toLocaleString('en', { maximumFractionDigits: 6 });
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

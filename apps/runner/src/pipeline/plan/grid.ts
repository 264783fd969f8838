import type { Params, ParamValue } from '@twinbench/kernel';
import type { Grid, SuiteDescription } from '../../model/suite.js';
import { UsageError } from '../../model/usage-error.js';

/** The values that a run tries for each of a suite's parameters. */
export function chooseGrid(suite: SuiteDescription, full: boolean, overrides: Grid): Grid {
  const whole = { ...suite.params, ...suite.fullParams };
  const grid = { ...(full ? whole : suite.params) };
  for (const [name, values] of Object.entries(overrides)) {
    if (!Object.hasOwn(whole, name)) continue;
    const known = [...(suite.params[name] ?? []), ...(whole[name] ?? [])];
    grid[name] = values.flatMap((value) => interpret(name, value, known, suite.name));
  }
  return Object.fromEntries(
    Object.entries(grid).map(([name, values]) => [name, [...new Set(values)]]),
  );
}

/** Text from the command line takes the type of the values that the suite lists. */
function interpret(
  name: string,
  value: ParamValue,
  known: ParamValue[],
  suite: string,
): ParamValue[] {
  if (typeof value !== 'string') return [value];
  const listed = known.find((candidate) => `${candidate}` === value);
  if (listed !== undefined) return [listed];
  const refuse = (reason: string): never => {
    throw new UsageError(`--param ${name}=${value}: in "${suite}", ${name} ${reason}.`);
  };
  const takes = (type: string): boolean => known.some((candidate) => typeof candidate === type);

  const parts = value.split(',');
  if (parts.length > 1 && !known.some((candidate) => `${candidate}`.includes(','))) {
    if (takes('number') && parts.slice(1).some((part) => /^0\d\d$/.test(part))) {
      refuse('takes numbers without commas, which separate values. Write 1000 or 1_000');
    }
    return parts.flatMap((part) => interpret(name, part.trim(), known, suite));
  }
  const number = value.trim() === '' ? Number.NaN : Number(value.replaceAll('_', ''));
  if (takes('number') && Number.isFinite(number)) return [number];
  if (takes('boolean') && (value === 'true' || value === 'false')) return [value === 'true'];
  if (takes('string')) return [value];
  return refuse(takes('number') ? `is a number, such as ${known[0]}` : 'is true or false');
}

export function countCases(grid: Grid): number {
  return Object.values(grid).reduce((count, values) => count * values.length, 1);
}

export function combinations(grid: Grid): Params[] {
  return Object.entries(grid).reduce<Params[]>(
    (partial, [name, values]) =>
      partial.flatMap((params) => values.map((value) => ({ ...params, [name]: value }))),
    [{}],
  );
}

import type { ParamValue } from '@twinbench/kernel';
import { type Subject, subjectsOf } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import type { StoredResult } from '../../model/stored-result.js';
import { plain } from '../terminal/layout.js';

/** How a format writes the parts of a name. Different texts must give different parts. */
export interface Spelling {
  suite(name: string): string;
  text(text: string): string;
  variant(name: string): string;
}

// Bencher strips the first three endings, and Google Benchmark keeps the rest for aggregates.
const RESERVED_ENDING = /(bencher[-_]ignore|BencherIgnore|_(mean|median|stddev))$/;

/** Text stands as it is, unless it could be misread: then it is a JSON string. */
function quotedIfNeeded(text: string): string {
  const quoted = JSON.stringify(text).replace(/[^ -~]/gu, (character) =>
    plain(character) === character ? character : jsonEscape(character),
  );
  const isBare = quoted === `"${text}"` && !/[/=#]|^\s|\s$|^$/.test(text);
  return isBare && !RESERVED_ENDING.test(text) ? text : quoted;
}

export function jsonEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

const READABLE: Spelling = { suite: quotedIfNeeded, text: quotedIfNeeded, variant: quotedIfNeeded };

/**
 * Names each subject as `sum/size=1000/wasm`. A tracker joins runs by name, so a name depends on
 * nothing else in the result, unless two suites share theirs: then their files tell them apart.
 */
export function namedSubjects(
  result: StoredResult,
  spelling: Spelling = READABLE,
): (Subject & { name: string })[] {
  const named = subjectsOf(result).map((subject) => ({
    ...subject,
    name: nameOf(subject, spelling),
  }));
  for (const namesakes of groupBy(named, ({ name }) => name)) {
    if (namesakes.length === 1) continue;
    for (const inOneFile of groupBy(namesakes, ({ of }) => of.file)) {
      for (const [index, one] of inOneFile.entries()) {
        const file = spelling.text((one.of.file ?? '').replaceAll('\\', '/'));
        one.name = nameOf(one, spelling, `#${file}${index > 0 ? `#${index + 1}` : ''}`);
      }
    }
  }
  return named;
}

/** Where a format has one value for each name. No subject's name ends so, as a bare part has no `#`. */
export function metricName(subject: string, metric: string): string {
  return `${subject}#${metric}`;
}

function nameOf({ of, variant }: Subject, spelling: Spelling, origin: string = ''): string {
  // Sorted, so that reordering a suite's parameters does not start a new series.
  const params = Object.entries(of.params)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => `${spelling.text(name)}=${spellValue(value, spelling)}`);
  return [spelling.suite(of.suite) + origin, ...params, spelling.variant(variant.name)].join('/');
}

/** The text "1" and the number 1 are different cases. */
function spellValue(value: ParamValue, spelling: Spelling): string {
  if (typeof value !== 'string') return `${value}`;
  const mimics = ['true', 'false', 'null', `${Number(value)}`].includes(value);
  return mimics ? `"${value}"` : spelling.text(value);
}

// benny 3. Its `cycle`, `complete` and `save` only present results, so they do nothing here.

import type { Work } from '@twinbench/kernel';
import type { Callback, SuiteFormat } from './format.js';

interface Case {
  name: string;
  body: Callback;
  isOnly: boolean;
}

export const benny: SuiteFormat = (recorder) => {
  const nothing = (): undefined => undefined;
  const add = (name: string, body: Callback): Case => ({ name, body, isOnly: false });
  add.only = (name: string, body: Callback): Case => ({ name, body, isOnly: true });
  add.skip = nothing;

  async function suite(title: string, ...entries: (Case | undefined)[]): Promise<object> {
    const all = entries.filter((entry) => entry !== undefined);
    const cases = all.some(({ isOnly }) => isOnly) ? all.filter(({ isOnly }) => isOnly) : all;
    const suite = recorder.newSuite(title);
    await recorder.run(cases.map(({ name, body }) => ({ suite, name, setUp: () => workOf(body) })));
    const results = cases.map(({ name }) => ({ name, ops: 1, margin: 0, percentSlower: 0 }));
    const first = { name: cases[0]?.name, index: 0 };
    return { name: title, date: new Date(), results, fastest: first, slowest: first };
  }
  const presenting = { cycle: nothing, complete: nothing, save: nothing, configure: nothing };
  return { exports: { add, suite, ...presenting } };
};

/** A case that gives a function is the set-up for it. Only calling it tells. */
async function workOf(body: Callback): Promise<Work> {
  const given = await body();
  return { run: typeof given === 'function' ? (given as Callback) : body };
}

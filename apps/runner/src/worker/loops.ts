// The timed loops. A worker may load several copies of this module, each with call sites of its
// own. Nothing here may be imported from elsewhere, or the copies would share its feedback.
//
// No function here is `async`: V8 compiles a loop inside one far less tightly.

export interface Timer {
  start(): void;
  stop(): void;
  /** The last span timed nothing, so is not the variant's. It may stand for the cost of timing. */
  disown(isOverhead: boolean): void;
}

type Call = () => unknown;

// Results are stored where the optimiser must assume that someone reads them. Numbers get a place
// of their own, since storing one in an object could allocate.
const keptNumber = new Float64Array(1);
const kept: { value: unknown } = { value: undefined };

const keep = (result: unknown): void => {
  if (typeof result === 'number') keptNumber[0] = result;
  else kept.value = result;
};

// Asked of every result, because a function may return a promise only now and then.
const isPromise = (result: unknown): result is PromiseLike<unknown> =>
  typeof result === 'object' && typeof (result as PromiseLike<unknown>)?.then === 'function';

/** Gives the calls left after one that returned a promise, which is then in `kept`; else -1. */
const callUntilPromise = (run: Call, calls: number): number => {
  for (let call = 0; call < calls; call++) {
    const result = run();
    keep(result);
    if (isPromise(result)) return calls - call - 1;
  }
  return -1;
};

export function timeTogether(run: Call, calls: number, timer: Timer): Promise<void> {
  return new Promise((resolve, reject) => {
    let left = calls;
    const finish = (): void => {
      timer.stop();
      resolve();
    };
    const proceed = (result: unknown): void => {
      keep(result);
      try {
        left = callUntilPromise(run, left);
      } catch (error) {
        reject(error);
        return;
      }
      if (left >= 0) {
        Promise.resolve(kept.value).then(proceed, reject);
      } else {
        // Behind the microtasks that the calls queued, which are their cost too.
        Promise.resolve().then(finish);
      }
    };
    timer.start();
    proceed(undefined);
  });
}

const nothing = (): void => {};

export function timeEach(run: Call, beforeEach: Call, calls: number, timer: Timer): Promise<void> {
  return new Promise((resolve, reject) => {
    let left = calls;
    const later = (promise: PromiseLike<unknown>, step: (result: unknown) => boolean): false => {
      Promise.resolve(promise)
        .then((result) => {
          if (step(result)) proceed();
        })
        .catch(reject);
      return false;
    };
    // These two give `false` when the rest has been put off until a promise settles.
    const finish = (result: unknown): boolean => {
      keep(result);
      timer.stop();
      return true;
    };
    const span = (timed: Call): boolean => {
      timer.start();
      const result = timed();
      return isPromise(result) ? later(result, finish) : finish(result);
    };
    // A long reset leaves the clock and this code cold, which would cost the call a microsecond.
    // One empty span warms them up, and a second shows what they cost at this very moment.
    const call = (): boolean => {
      span(nothing);
      timer.disown(false);
      span(nothing);
      timer.disown(true);
      return span(run);
    };
    const proceed = (): void => {
      while (left-- > 0) {
        const reset = beforeEach();
        if (!(isPromise(reset) ? later(reset, call) : call())) return;
      }
      resolve();
    };
    proceed();
  });
}

import type { MeasuredCase } from '../../method/case.js';
import { TRIAGE } from '../../method/tuning.js';
import { caseLabel, type PlannedCase } from '../../model/plan.js';
import type { CaseResult, VariantResult } from '../../model/result.js';
import type { Progress } from '../../model/run-options.js';
import type { Settings } from '../../model/settings.js';
import type { VariantDescription } from '../../model/suite.js';
import { lockMachine } from '../../pipeline/lock.js';
import { caseBudgetNs, measureCases } from '../../pipeline/measure.js';
import type { ListedFile } from '../../pipeline/plan/list.js';
import { planRun } from '../../pipeline/plan/plan.js';
import { type Comparison, counterpartOf, listComparisons } from '../check/comparisons.js';
import { measurePairings } from '../check/measure.js';
import { baseName } from '../check/sides.js';
import type { Checkout, Checkouts } from './checkouts.js';
import { type Reading, readingOf } from './reading.js';
import { screen } from './screening.js';
import type { Bench, Ends, Voice } from './search.js';

// The answer rests on this one measurement, which stops as soon as it is clear.
const CONFIRMING_BUDGETS = 2;

interface Rules {
  settings: Settings;
  thresholdOf(suite: string): number;
  /** A speed-up is a slowdown from the later commit to the earlier one. */
  isReversed: boolean;
}

/** Measures pairs of commits in real workers. It holds the machine's lock only while it does. */
export class CommitBench implements Bench {
  readonly #checkouts: Checkouts;
  readonly #rules: Rules;
  readonly #voice: Voice;
  readonly #comparisons = new Map<string, Comparison>();
  #seed: number;

  constructor(checkouts: Checkouts, rules: Rules, voice: Voice) {
    this.#checkouts = checkouts;
    this.#rules = rules;
    this.#voice = voice;
    this.#seed = rules.settings.seed;
  }

  async compareEnds(good: string, bad: string): Promise<Ends> {
    const { settings, thresholdOf } = this.#rules;
    // The working tree may be unbuilt, or far from both ends, so the bad end says what there is.
    const later = await this.#checkouts.open(bad);
    const listed: ListedFile[] = [];
    for (const { label } of this.#checkouts.files) listed.push(await later.list(label));
    const plan = planRun(listed, settings);
    for (const comparison of listComparisons(plan.cases, settings.filter)) {
      const { planned, variant } = comparison;
      let name = `${caseLabel(planned)} ${variant.name}`;
      while (this.#comparisons.has(name)) name += ` in ${planned.file.label}`;
      this.#comparisons.set(name, comparison);
    }
    const ends: Ends = {
      changed: [],
      unchanged: [],
      inconclusive: [],
      notCompared: plan.broken.map(({ file, failure }) => ({
        name: file.label,
        reason: `On ${bad.slice(0, 7)}: ${failure.message}`,
      })),
    };
    if (this.#comparisons.size === 0) return ends;

    const earlier = await this.#checkouts.open(good);
    // A large check shares out its time by itself, and so does one that the user has set limits to.
    const isLimited = (settings.budget ?? settings.totalBudget ?? settings.trials) !== undefined;
    if (!isLimited && this.#comparisons.size < TRIAGE.minComparisons) {
      await this.#screen(good, bad, ends);
      return ends;
    }
    const pairings: PlannedCase[] = [];
    for (const comparison of this.#comparisons.values())
      pairings.push(await this.#pair(comparison, earlier, later));
    const onProgress = ({ label, casesDone, cases }: Progress): void =>
      this.#voice.onStatus(`Comparing the ends, ${casesDone + 1} of ${cases}: ${label}`);
    const measured = await this.#collect(
      measurePairings(
        { pairings, broken: [], comparisons: pairings.length, thresholdOf },
        settings,
        this.#checkouts.startWorker,
        onProgress,
      ),
    );
    const names = [...this.#comparisons.keys()];
    for (const [index, result] of measured.entries()) {
      const reading = this.#read(names[index] as string, result, good, bad);
      const { name } = reading;
      if ('reason' in reading) ends.notCompared.push(reading);
      else if (result.check?.outcome === 'regression') ends.changed.push(reading);
      else if (/^(same|faster)$/.test(`${result.check?.outcome}`)) ends.unchanged.push(name);
      else ends.inconclusive.push(reading);
    }
    return ends;
  }

  async sample(
    name: string,
    earlier: string,
    later: string,
    trials: number,
    status: string,
  ): Promise<Reading> {
    const measure = (): Promise<Reading> => this.#measure(name, earlier, later, { trials }, status);
    const reading = await measure();
    // A skip is final, and a time-out or a warning may have been the machine's doing.
    return 'reason' in reading ? measure() : reading;
  }

  confirm(name: string, earlier: string, later: string, wholePercent: number): Promise<Reading> {
    const { thresholdOf } = this.#rules;
    const { planned } = this.#comparisons.get(name) as Comparison;
    // One commit's part of a change may be under the threshold.
    const threshold = Math.min(thresholdOf(planned.suite), wholePercent / 3);
    const budget = this.#confirmingSeconds;
    const status = `Confirming ${later.slice(0, 7)} against ${earlier.slice(0, 7)}: ${name}`;
    return this.#measure(name, earlier, later, { threshold, budget, trials: undefined }, status);
  }

  get #confirmingSeconds(): number {
    return (CONFIRMING_BUDGETS * caseBudgetNs(this.#rules.settings, 2)) / 1e9;
  }

  #screen(good: string, bad: string, ends: Ends): Promise<void> {
    const { settings, thresholdOf } = this.#rules;
    const all = [...this.#comparisons].map(([name, { planned }], index, { length }) => ({
      name,
      threshold: thresholdOf(planned.suite),
      measure: (own: Partial<Settings>, isAgain: boolean): Promise<Reading> => {
        const which = isAgain ? 'again' : `${index + 1} of ${length}`;
        return this.#measure(name, good, bad, own, `Comparing the ends, ${which}: ${name}`);
      },
    }));
    return screen(all, { budget: this.#confirmingSeconds, confidence: settings.confidence }, ends);
  }

  async #measure(
    name: string,
    earlier: string,
    later: string,
    own: Partial<Settings>,
    status: string,
  ): Promise<Reading> {
    const sides: Checkout[] = [];
    for (const sha of [earlier, later]) {
      const side = await this.#checkouts.tryToOpen(sha);
      if (typeof side === 'string') return { name, reason: side };
      sides.push(side);
    }
    const comparison = this.#comparisons.get(name) as Comparison;
    const planned = await this.#pair(comparison, ...(sides as [Checkout, Checkout]));
    // Far apart, since a run gives its cases consecutive seeds.
    this.#seed = (this.#seed + 0x9e3779b9) >>> 0;
    const settings = { ...this.#rules.settings, ...own, totalBudget: undefined, seed: this.#seed };
    const [result] = await this.#collect(
      measureCases({ cases: [planned], broken: [] }, settings, this.#checkouts.startWorker, () =>
        this.#voice.onStatus(status),
      ),
    );
    return this.#read(name, result as CaseResult, earlier, later);
  }

  async #collect(cases: AsyncIterable<MeasuredCase>): Promise<CaseResult[]> {
    const unlock = this.#rules.settings.lock ? await lockMachine(this.#voice) : undefined;
    try {
      const results: CaseResult[] = [];
      for await (const { result, replaces } of cases)
        results[replaces ? results.indexOf(replaces) : results.length] = result;
      // Workers that were stopped must not pass for a commit that crashes.
      this.#voice.signal?.throwIfAborted();
      return results;
    } finally {
      unlock?.();
    }
  }

  async #pair(comparison: Comparison, earlier: Checkout, later: Checkout): Promise<PlannedCase> {
    const { planned, variant } = comparison;
    const on = async ({ place, audit, list }: Checkout): Promise<VariantDescription> => {
      const found = counterpartOf(comparison, await list(planned.file.label));
      return {
        ...variant,
        place,
        source:
          'missing' in found ? found : { ...found, file: found.file.path, variant: variant.name },
        audit: (files) => audit.admitBase(caseLabel(planned), files),
      };
    };
    const [reference, judged] = this.#inOrder(earlier, later);
    const baseline = baseName(variant.name);
    return {
      ...planned,
      baseline,
      mismatchAdvice: 'If the change is meant, give the suite `verify: false`.',
      excusesVaryingOutput: true,
      variants: [{ ...(await on(reference)), name: baseline }, await on(judged)],
    };
  }

  #read(name: string, { variants }: CaseResult, earlier: string, later: string): Reading {
    return readingOf(
      name,
      variants as [VariantResult, VariantResult],
      this.#inOrder(earlier, later),
    );
  }

  #inOrder<Side>(earlier: Side, later: Side): [reference: Side, judged: Side] {
    return this.#rules.isReversed ? [later, earlier] : [earlier, later];
  }
}

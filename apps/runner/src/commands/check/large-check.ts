import type { Clock } from '@twinbench/clock';
import { CaseTrials, type MeasuredCase } from '../../method/case.js';
import { seededRandom } from '../../method/random.js';
import { CONFIRMATION, TRIAGE } from '../../method/tuning.js';
import { caseLabel } from '../../model/plan.js';
import type { Progress, RunOptions } from '../../model/run-options.js';
import type { StartWorker } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import { caseBudgetNs, measureCases, trialContext } from '../../pipeline/measure.js';
import { sum } from '../../stats/descriptive.js';
import { measureUntilSure, withOutcome } from './confirm.js';
import type { Pairing } from './sides.js';
import { byUrgency, type Claim, claimOf } from './triage.js';

/** A comparison, with its own threshold and its share of the confidence. */
interface Candidate {
  planned: Pairing;
  settings: Settings;
}

interface Entry extends Candidate {
  index: number;
  trials: CaseTrials;
  /** How often it has been looked at. */
  looks: number;
  /** Both are there while it is open. */
  claim?: Claim;
  provisional?: MeasuredCase;
}

type Open = Required<Entry>;

interface Tools {
  startWorker: StartWorker;
  clock: Clock;
  onProgress: RunOptions['onProgress'];
}

/** A check's total budget, if it has many comparisons and too little for each to have its own. */
export function scarceBudgetNs(all: Candidate[], settings: Settings): number | undefined {
  const { trials, budget, totalBudget, full } = settings;
  if (trials !== undefined || all.length < TRIAGE.minComparisons) return undefined;
  // Whoever asks for a time for each comparison, or for a whole matrix, gets it.
  if (totalBudget === undefined && (budget !== undefined || full)) return undefined;
  const { leastNs, eachNs } = TRIAGE.budget;
  const totalNs = totalBudget ? totalBudget * 1e9 : Math.max(leastNs, eachNs * all.length);
  return totalNs < sum(all.map((one) => caseBudgetNs(one.settings, 2))) ? totalNs : undefined;
}

/** Takes a first look at every comparison, and then gives the time that is left by triage. */
export class LargeCheck {
  readonly #entries: Entry[];
  readonly #tools: Tools;
  readonly #totalNs: number;
  readonly #startedAt: number;
  #begun = 0;
  #finished = 0;
  #firstLooksNs = 0;
  #suspectsUntilNs = 0;

  constructor(all: Candidate[], totalNs: number, tools: Tools) {
    this.#tools = tools;
    this.#totalNs = totalNs;
    this.#startedAt = tools.clock.now();
    const machine = trialContext(tools.startWorker, tools.clock);
    this.#entries = all.map(({ planned, settings }, index) => {
      const trials = new CaseTrials(planned, {
        ...machine,
        random: seededRandom((settings.seed + index) >>> 0),
        budgetNs: (TRIAGE.firstLookShare * totalNs) / all.length,
        threshold: settings.threshold / 100,
        alpha: alphaOf(settings),
        counters: settings.counters,
        onTrial: (done) => this.#report(entry, done),
      });
      const entry: Entry = { planned, settings, index, trials, looks: 0 };
      return entry;
    });
  }

  async *run(): AsyncGenerator<MeasuredCase> {
    for (const entry of this.#entries) {
      this.#report(entry, 0);
      const measured = await this.#look(entry, this.#totalNs / this.#entries.length);
      this.#firstLooksNs += entry.trials.usedNs;
      this.#begun++;
      yield measured;
    }
    this.#suspectsUntilNs = this.#elapsedNs + TRIAGE.suspectsShare * this.#firstLooksNs;
    for (let entry = this.#next(); entry; entry = this.#next()) yield await this.#look(entry);
    for (const { provisional } of this.#open)
      yield { ...provisional, isProvisional: false, replaces: provisional.result };
  }

  get #elapsedNs(): number {
    return this.#tools.clock.now() - this.#startedAt;
  }

  get #open(): Open[] {
    return this.#entries.filter((entry): entry is Open => entry.claim !== undefined);
  }

  #leftNsFor({ need }: Claim): number {
    const untilNs = Math.max(this.#totalNs, need === 'looks-slower' ? this.#suspectsUntilNs : 0);
    return untilNs - this.#elapsedNs;
  }

  #next(): Entry | undefined {
    return this.#open
      .filter(({ claim }) => claim.stepNs <= this.#leftNsFor(claim))
      .sort((a, b) => byUrgency(a.claim, b.claim))[0];
  }

  /** Only a first look may be cut short by time: whether a later one is taken depends on the data. */
  async #look(entry: Entry, budgetNs?: number): Promise<MeasuredCase> {
    const { trials, settings } = entry;
    const replaces = entry.provisional?.result;
    const alpha = alphaOf(settings);
    const look = TRIAGE.looks[entry.looks] as (typeof TRIAGE.looks)[number];
    const measured = await trials.runTo(look.trials, look.share * alpha, budgetNs);
    entry.claim = claimOf(measured.result, {
      look: ++entry.looks,
      trialNs: trials.trialNs,
      leftNs: caseBudgetNs(settings, 2) - trials.usedNs,
      alpha,
      thresholdPercent: settings.threshold,
    });
    if (entry.claim) {
      entry.provisional = withOutcome(measured, settings.threshold);
      return { ...entry.provisional, isProvisional: true, replaces };
    }
    const sure = await measureUntilSure(
      async (earlier) => (earlier === 0 ? measured : this.#repeat(entry, earlier)),
      settings.threshold,
    );
    this.#finished++;
    return { ...sure, replaces };
  }

  /** Fresh trials, sized as a small check's are. */
  async #repeat(entry: Entry, earlier: number): Promise<MeasuredCase> {
    const { planned, settings, index, trials } = entry;
    const { startWorker, clock } = this.#tools;
    // The pilot takes as long as two or three trials.
    const budgetNs = Math.max(
      caseBudgetNs(settings, 2),
      (CONFIRMATION.minTrials + 2) * trials.trialNs,
    );
    const seed = (settings.seed + index + earlier * this.#entries.length) >>> 0;
    const own = { ...settings, budget: budgetNs / 1e9, totalBudget: undefined, seed };
    const report = ({ trialsDone, remainingNs }: Progress): void =>
      this.#report(entry, trialsDone, remainingNs);
    const plan = { cases: [planned], broken: [] };
    return (await measureCases(plan, own, startWorker, report, clock).next()).value;
  }

  /** @param repeatNs the time that a repeat has left, during one */
  #report({ planned, index, looks }: Entry, trialsDone: number, repeatNs?: number): void {
    const cases = this.#entries.length;
    const first = looks === 0 ? `, first look ${index + 1} of ${cases}` : '';
    // Slow calls can make the first looks outlast any budget.
    const firstLookNs = this.#firstLooksNs / Math.max(1, this.#begun);
    const neededNs = firstLookNs * (cases - this.#begun) + (repeatNs ?? 0);
    const allowedNs = Math.max(...this.#open.map(({ claim }) => this.#leftNsFor(claim)));
    this.#tools.onProgress?.({
      label: `${caseLabel(planned)} ${planned.variants[1]?.name}${repeatNs === undefined ? first : ', again'}`,
      casesDone: this.#finished,
      cases,
      trialsDone,
      remainingNs: Math.max(neededNs, allowedNs, this.#totalNs - this.#elapsedNs),
    });
  }
}

function alphaOf({ confidence }: Settings): number {
  return 1 - confidence / 100;
}

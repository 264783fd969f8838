import type { Clock } from '@twinbench/clock';
import { CaseTrials, type MeasuredCase } from '../../method/case.js';
import { seededRandom } from '../../method/random.js';
import { TRIAGE } from '../../method/tuning.js';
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

  /** Slow calls or a busy machine can make the first looks outlast any budget. */
  get #allFirstLooksNs(): number {
    return (this.#firstLooksNs / Math.max(1, this.#begun)) * this.#entries.length;
  }

  /** The time that is left for those that look slower, or for the rest. */
  #leftNs(looksSlower: boolean): number {
    const leastNs = this.#allFirstLooksNs * (looksSlower ? 1 + TRIAGE.suspectsShare : 1);
    return Math.max(this.#totalNs, leastNs) - this.#elapsedNs;
  }

  #hasTimeFor({ need, stepNs }: Claim): boolean {
    return need === 'likely-slower' || stepNs <= this.#leftNs(need === 'looks-slower');
  }

  #next(): Entry | undefined {
    return this.#open
      .filter(({ claim }) => this.#hasTimeFor(claim))
      .sort((a, b) => byUrgency(a.claim, b.claim))[0];
  }

  /** Only a first look may be cut short by time: whether a later one is taken depends on the data. */
  async #look(entry: Entry, budgetNs?: number): Promise<MeasuredCase> {
    const { trials, settings } = entry;
    const replaces = entry.provisional?.result;
    if (entry.provisional && entry.claim?.isRepeat) return this.#finish(entry, entry.provisional);
    const alpha = alphaOf(settings);
    const look = TRIAGE.looks[entry.looks] as (typeof TRIAGE.looks)[number];
    const measured = await trials.runTo(look.trials, look.share * alpha, budgetNs);
    entry.claim = claimOf(measured.result, {
      look: ++entry.looks,
      trialNs: trials.trialNs,
      leftNs: caseBudgetNs(settings, 2) - trials.usedNs,
      repeatNs: repeatBudgetNs(entry),
      alpha,
      thresholdPercent: settings.threshold,
    });
    if (entry.claim) {
      entry.provisional = withOutcome(measured, settings.threshold);
      return { ...entry.provisional, isProvisional: true, replaces };
    }
    return this.#finish(entry, measured);
  }

  async #finish(entry: Entry, measured: MeasuredCase): Promise<MeasuredCase> {
    entry.claim = undefined;
    const sure = await measureUntilSure(
      async (earlier) => (earlier === 0 ? measured : this.#repeat(entry, earlier)),
      entry.settings.threshold,
    );
    this.#finished++;
    return { ...sure, replaces: entry.provisional?.result };
  }

  /** Fresh trials, sized as a small check's are. */
  async #repeat(entry: Entry, earlier: number): Promise<MeasuredCase> {
    const { planned, settings, index } = entry;
    const { startWorker, clock } = this.#tools;
    const seed = (settings.seed + index + earlier * this.#entries.length) >>> 0;
    const own = { ...settings, budget: repeatBudgetNs(entry) / 1e9, totalBudget: undefined, seed };
    const report = ({ trialsDone, remainingNs }: Progress): void =>
      this.#report(entry, trialsDone, remainingNs);
    const plan = { cases: [planned], broken: [] };
    return (await measureCases(plan, own, startWorker, report, clock).next()).value;
  }

  /** @param repeatNs the time that a repeat has left, during one */
  #report({ planned, index, looks }: Entry, trialsDone: number, repeatNs?: number): void {
    const cases = this.#entries.length;
    const first = looks === 0 ? `, first look ${index + 1} of ${cases}` : '';
    const having = (wanted: Claim['need']): Open[] =>
      this.#open.filter(({ claim }) => claim.need === wanted);
    const neededNs =
      this.#allFirstLooksNs * (1 - this.#begun / cases) +
      sum(having('likely-slower').map(repeatBudgetNs)) +
      (repeatNs ?? 0);
    this.#tools.onProgress?.({
      label: `${caseLabel(planned)} ${planned.variants[1]?.name}${repeatNs === undefined ? first : ', again'}`,
      casesDone: this.#finished,
      cases,
      trialsDone,
      remainingNs: Math.max(neededNs, this.#leftNs(having('looks-slower').length > 0)),
    });
  }
}

function repeatBudgetNs({ settings, trials }: Entry): number {
  return Math.max(caseBudgetNs(settings, 2), TRIAGE.repeatTrials * trials.trialNs);
}

function alphaOf({ confidence }: Settings): number {
  return 1 - confidence / 100;
}

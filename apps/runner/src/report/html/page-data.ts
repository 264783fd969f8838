// What a page's script is given. It holds only what the page shows, so that a large result opens fast.

import type { Standing } from '../../findings/standing.js';
import type { BackendComparison, Growth, Verdict } from '../../model/result.js';
import type { StoredCase, StoredMeasured, StoredVariant } from '../../model/stored-result.js';
import type { Chain, ChangePoint, Series, Trends } from '../../model/trends.js';

export interface Finding {
  subject: string;
  figure: string;
  standing?: Standing;
  text: string;
}

/** What a page opens with. */
export interface Answer {
  headline: string;
  lead: string;
  findings: Finding[];
  /** Reasons not to take the headline at its word. */
  cautions: string[];
  advice?: { text: string; command?: string };
}

export interface PageMeasured extends Omit<StoredMeasured, 'trials' | 'toolchain' | 'hint'> {
  standing: Standing;
  /** Of an inconclusive one, what its interval says: `within 6%`. */
  known?: string;
  /** `nsPerCall` as it is printed. */
  time: string;
  /** Each trial's time per call. */
  trialsNs: number[];
}

export type PageVariant =
  PageMeasured | (Exclude<StoredVariant, StoredMeasured> & { standing: Standing });

export interface PageCase extends Omit<StoredCase, 'variants'> {
  label: string;
  /** The width of the band that is drawn around 1. A result that names no threshold gets none. */
  thresholdPercent?: number;
  variants: PageVariant[];
}

export type Fact = [name: string, value: string];

export interface ResultPage {
  answer: Answer;
  byline: string;
  isCheck: boolean;
  thresholdPercent?: number;
  confidencePercent?: number;
  cases: PageCase[];
  backends: BackendComparison[];
  cliffs: Pick<Growth, 'suite' | 'variant' | 'param' | 'params' | 'cliffs'>[];
  facts: Fact[];
  command?: string;
}

export interface PageSeries extends Series {
  /** It has too few runs for a change point to show. */
  isShort: boolean;
  /** `where` names the commits or dates that enclose the change. */
  changes: (ChangePoint & { where: string })[];
}

export interface PageChain extends Chain {
  verdict: Verdict;
}

export interface PageTrends extends Trends {
  series: PageSeries[];
  chains: PageChain[];
}

export interface HistoryPage {
  answer: Answer;
  byline: string;
  trends: PageTrends;
}

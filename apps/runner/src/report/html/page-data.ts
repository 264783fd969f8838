// What a page's script is given. It holds only what the page shows, so that a large result opens fast.

import type { Standing } from '../../findings/standing.js';
import type { TwinGap } from '../../findings/twin-gap.js';
import type { MetricName } from '../../model/metrics.js';
import type { BackendComparison, Growth, Ratio, Verdict } from '../../model/result.js';
import type { ProfiledFunction } from '../../model/schema/profile.js';
import type { StoredCase, StoredMeasured, StoredVariant } from '../../model/stored-result.js';
import type { Chain, ChangePoint, Series, Trends } from '../../model/trends.js';

export interface Finding {
  subject: string;
  figure: string;
  standing?: Standing;
  /** In place of the standing's own word. */
  word?: string;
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

export interface PageMeasured
  extends Omit<StoredMeasured, 'trials' | 'toolchain' | 'hint' | 'profile' | 'metrics'> {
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

/** One frame of a flame graph. The library that draws it reads `name`, `value` and `children`. */
export interface Flame {
  name: string;
  /** If `name` is short for it. */
  fullName?: string;
  kind: ProfiledFunction['kind'];
  /** Nanoseconds a call, with its children's. */
  value: number;
  /** The same on the other side of a check. */
  otherNs?: number;
  children: Flame[];
}

export interface PageProfile {
  label: string;
  nsPerCall: number;
  growth: string[];
  notes: string[];
  functions: ProfiledFunction[];
  gaps: (TwinGap & { line?: string })[];
  flame?: Flame;
  baseFlame?: Flame;
}

export interface PageMetricRow {
  label: string;
  variant: string;
  /** The baseline's value, then its own, as they are printed. */
  figures: [string, string];
  ratio?: Ratio;
  standing: Standing;
  word: string;
  /** What its value is made of, or nothing. */
  parts: string;
}

export interface PageMetric {
  title: string;
  guide: string;
  thresholdPercent: number;
  rows: PageMetricRow[];
  notes: string[];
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
  metrics: PageMetric[];
  profiles: PageProfile[];
  facts: Fact[];
  command?: string;
}

export interface PageSeries extends Series {
  /** Its points and changes are then in that metric's unit. */
  metric?: MetricName;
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

// What `history show` computes. Runs and machines are referred to by their index in `Trends`.
import type { Machine } from '@twinbench/host';
import type { MetricName, MetricUnit } from './metrics.js';
import type { Ratio } from './result.js';

export interface Run {
  /** ISO 8601, or empty if the result did not say. */
  startedAt: string;
  commit?: { sha: string; dirty: boolean };
  /** The commit that a check measured against. */
  base?: string;
  node: string;
}

/** A lasting step in a series. It is unpaired, so the machine may be its cause. */
export interface ChangePoint {
  /** The first point after the step, as an index into the series' `runs` and `nsPerCall`. */
  at: number;
  /** The typical times between the neighbouring change points and this one. */
  beforeNs: number;
  afterNs: number;
  /** After ÷ before. */
  ratio: number;
  /** The runs that enclose the step: their commits are the range `from..to`. Noise widens it. */
  fromRun: number;
  toRun: number;
}

/** One variant of one case on one machine. Its points are two columns, oldest first. */
export interface Series {
  machine: number;
  /** The suite and its parameters: `sum size=1000`. */
  case: string;
  variant: string;
  runs: number[];
  nsPerCall: number[];
  changes: ChangePoint[];
}

/** As a `Series`, for one of `--metrics`. */
export interface MetricSeries extends Omit<Series, 'nsPerCall' | 'changes'> {
  metric: MetricName;
  unit: MetricUnit;
  values: number[];
  changes: (Omit<ChangePoint, 'beforeNs' | 'afterNs'> & { before: number; after: number })[];
}

/** The paired ratio of one commit to its base. Reruns of the pair are averaged into one link. */
export interface Link {
  /** The latest run of the pair, which names its `base` and `commit`. */
  run: number;
  ratio: number;
  /** The product of the links up to this one. */
  total: Ratio;
}

/** Checks of one variant of one case, each against the commit of the one before, on any machines. */
export interface Chain {
  case: string;
  variant: string;
  /** The runs of the first and the last link, and the number of links. */
  firstRun: number;
  lastRun: number;
  length: number;
  /** Oldest first, and never empty. They are computed each time that they are read. */
  links: Link[];
  /** The last commit's time ÷ the first base's. */
  total: Ratio;
}

export interface Trends {
  /** Oldest first. */
  runs: Run[];
  machines: (Machine & { label: string })[];
  series: Series[];
  /** Absent if no run had any. */
  metricSeries?: MetricSeries[];
  /** A commit that was never checked breaks a chain, so a variant may have several, oldest first. */
  chains: Chain[];
  /** Of each chain's interval, taken alone. */
  confidencePercent: number;
  /** What was left out, and why. */
  notices: string[];
}

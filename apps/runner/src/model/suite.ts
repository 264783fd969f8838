import type { Backend, ParamValue } from '@twinbench/kernel';

/** Where a worker runs, if not where the runner does. */
export interface Place {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** What the parent knows of a variant. It never holds the user's functions. */
export interface VariantDescription {
  name: string;
  backend?: Backend;
  algorithm?: string;
  nodeOptions: string[];
  pin: boolean;
  /** In a check: the side that it runs on, and where it is found if that is the base. */
  place?: Place;
  source?: { file: string; suiteIndex: number; variant: string } | { missing: string };
  /** Is told, after the first trial, which files its worker loaded. */
  audit?(files: string[]): void;
}

export type Grid = Record<string, ParamValue[]>;

export interface SuiteDescription {
  name: string;
  params: Grid;
  fullParams: Grid;
  baseline: string;
  /** The suite names no baseline, so it is the first variant. */
  isBaselineImplied?: boolean;
  variants: VariantDescription[];
}

/** A file's suites, or why it is not a suite file. */
export type Listing = { suites: SuiteDescription[] } | { problem: string };

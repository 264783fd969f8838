import { MIN_RUNS_FOR_A_CHANGE } from '../../findings/trends/analyse.js';
import { verdictOf } from '../../findings/trends/chains.js';
import { asSeries } from '../../findings/trends/metric-series.js';
import { counted } from '../../model/plural.js';
import type { Link, Trends } from '../../model/trends.js';
import { directionWord, formatMetric, seriesTitle } from '../metric-words.js';
import { describeRange } from '../terminal/history.js';
import { renderDocument } from './document.js';
import type { Answer, Finding, PageTrends } from './page-data.js';
import { comparedTo, dateWords, intervalWords, listed, times } from './phrases.js';

// About one for each pixel. All the links of a long history would make a page of hundreds of MB.
const MAX_DRAWN_LINKS = 500;

export function renderHistoryPage(found: Trends): string {
  const trends = pageTrends(found);
  const dates = trends.runs.flatMap(({ startedAt }) => dateWords(startedAt).slice(0, 10) || []);
  const span = [...new Set([...dates.slice(0, 1), ...dates.slice(-1)])].join(' to ');
  return renderDocument('history', {
    answer: historyAnswer(trends),
    byline: [counted(trends.runs.length, 'run'), span].filter(Boolean).join(' · '),
    trends,
  });
}

function pageTrends({ metricSeries = [], ...trends }: Trends): PageTrends {
  const series = [...trends.series, ...metricSeries.map(asSeries)];
  return {
    ...trends,
    series: series.map((one) => ({
      ...one,
      isShort: one.runs.length < MIN_RUNS_FOR_A_CHANGE,
      // More figures than are shown would double the size of a long history's page.
      nsPerCall: one.nsPerCall.map((ns) => Number(ns.toPrecision(6))),
      changes: one.changes.map((change) => ({
        ...change,
        where: describeRange(change, trends.runs),
      })),
    })),
    chains: trends.chains.map(({ links, ...chain }) => ({
      ...chain,
      links: thinned(links),
      verdict: verdictOf(chain),
    })),
  };
}

/** Each link holds the total so far, so those that are left still lie on the curve. */
function thinned(links: Link[]): Link[] {
  const stride = Math.ceil(links.length / MAX_DRAWN_LINKS);
  return links.filter((_, at) => at % stride === 0 || at === links.length - 1);
}

function historyAnswer(trends: PageTrends): Answer {
  const { runs, series, chains, notices } = trends;
  const [steps, drifts] = [stepFindings(trends), driftFindings(trends)];
  const ofTime = series.filter(({ metric }) => !metric).flatMap(({ changes }) => changes);
  const slower = ofTime.filter(({ ratio }) => ratio > 1).length;
  const parts = [
    slower > 0 && counted(slower, 'slowdown'),
    ofTime.length > slower && counted(ofTime.length - slower, 'speed-up'),
    steps.length > ofTime.length && `${counted(steps.length - ofTime.length, 'change')} in metrics`,
    drifts.length > 0 && `${counted(drifts.length, 'change')} across checks`,
  ].filter((part) => part !== false);
  const isShort = series.every((one) => one.isShort);
  const tooFew = `Finding a change point takes at least ${MIN_RUNS_FOR_A_CHANGE} runs on one machine.`;
  const nothing =
    isShort && chains.length === 0
      ? 'Too few runs to find a change yet'
      : `No lasting change found in ${counted(runs.length, 'run')}`;
  return {
    headline:
      parts.length > 0
        ? `${counted(runs.length, 'run')} show${runs.length === 1 ? 's' : ''} ${listed(parts)}`
        : nothing,
    lead: isShort
      ? tooFew
      : 'Each figure is the value after ÷ the value before. Runs are not paired, so a step may be the machine’s doing until a check confirms it.',
    findings: [...steps, ...drifts],
    cautions: notices,
  };
}

/** The latest first. */
function stepFindings({ series, machines }: PageTrends): Finding[] {
  return series
    .flatMap((one) => one.changes.map((change) => ({ one, change })))
    .sort((a, b) => b.change.toRun - a.change.toRun || b.change.ratio - a.change.ratio)
    .map(({ one, change }) => {
      const machine = machines.length > 1 ? ` On ${machines[one.machine]?.label}.` : '';
      return {
        subject: seriesTitle(one),
        figure: times(change.ratio),
        word: directionWord(one.metric, change.ratio),
        standing: change.ratio > 1 ? 'slower' : 'faster',
        text: `From ${formatMetric(one.metric, change.beforeNs)} to ${formatMetric(one.metric, change.afterNs)}, ${change.where}.${machine}`,
      };
    });
}

function driftFindings({ chains }: PageTrends): Finding[] {
  return chains
    .filter(({ verdict }) => verdict === 'slower' || verdict === 'faster')
    .map(({ case: name, variant, total, length, verdict }) => ({
      subject: `${name} · ${variant}`,
      figure: times(total.estimate),
      standing: verdict,
      text: `After ${counted(length, 'check')}, it ${comparedTo(total.estimate)} at first. Interval ${intervalWords(total)}.`,
    }));
}

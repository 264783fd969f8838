import { type MetricRow, metricsOf } from '../../findings/metrics.js';
import { isMeasured, outcomeOf, reliableRatio } from '../../findings/subjects.js';
import { standardDeviation, trialTimesNs } from '../../findings/trial-times.js';
import { counted } from '../../model/plural.js';
import { formatFactor, formatInterval } from '../figures.js';
import { metricSentence } from '../metric-words.js';
import { plain } from '../terminal/layout.js';
import { asciiJson } from './ascii-json.js';
import type { Format } from './format.js';
import { metricName, namedSubjects } from './names.js';

/** The input of its `customSmallerIsBetter` tool. It shows `extra` in a point's tooltip. */
export const render: Format = (result) =>
  asciiJson(
    namedSubjects(result)
      .filter(isMeasured)
      .flatMap((subject) => {
        const { name, of, variant } = subject;
        const spread = standardDeviation(trialTimesNs(variant));
        const ratio = reliableRatio(subject);
        const against = of.check ? 'the base' : plain(of.baseline);
        const extra = [
          variant.trials.length > 0 && counted(variant.trials.length, 'trial'),
          ratio &&
            `${formatFactor(ratio.estimate)} ${formatInterval(ratio)} against ${against}: ${outcomeOf(subject)}`,
          ...variant.warnings.map(({ code }) => `warning: ${code}`),
        ];
        const time = {
          name,
          unit: 'ns/call',
          value: variant.nsPerCall,
          range: spread === undefined ? undefined : `± ${Number(spread.toPrecision(3))}`,
          extra: extra.filter(Boolean).join('\n'),
        };
        return [time, ...metricsOf(subject, result).flatMap((row) => metricEntry(row, name))];
      }),
  );

function metricEntry(row: MetricRow, subject: string): object[] {
  const { name, metric } = row;
  if (!metric) return [];
  const spread = standardDeviation(metric.trials ?? []);
  return [
    {
      name: metricName(subject, name),
      unit: name === 'allocation' ? 'bytes/call' : metric.unit,
      value: metric.value,
      range: spread === undefined ? undefined : `± ${Number(spread.toPrecision(3))}`,
      extra: plain(metricSentence(row)),
    },
  ];
}

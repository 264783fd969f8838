import { EXIT } from '../../model/exit-codes.js';
import { labellerFor, located } from '../../model/namesakes.js';
import { counted } from '../../model/plural.js';
import type { Settings } from '../../model/settings.js';
import { planOnly } from '../../pipeline/pipeline.js';
import { BUILT_IN_NAMES } from '../../pipeline/plan/built-ins.js';
import { isTour } from '../../pipeline/plan/tour.js';
import { paragraph, plain, plainLines, terminalFor } from '../../report/terminal/layout.js';

export async function listCases(settings: Settings, signal: AbortSignal): Promise<number> {
  const terminal = terminalFor(process.stdout, process.env);
  const { cases, broken } = await planOnly(settings, {
    signal,
    onNotice: (notice) => console.error(plain(notice)),
  });
  const labelOf = labellerFor(cases.map(located));
  for (const planned of cases) {
    const names = planned.variants.map(({ name }) => plain(name)).join(', ');
    console.log(
      `${plain(labelOf(located(planned)))}\n${paragraph(terminal.paint.dim(names), 2, terminal)}`,
    );
  }
  for (const { file, failure } of broken)
    console.error(plainLines(`${file.label}: ${failure.message}`));
  console.error(`${counted(cases.length, 'case')}.`);
  if (isTour(settings))
    console.error(
      `These are a tour. Name a built-in for all of its cases: ${BUILT_IN_NAMES.join(', ')}.`,
    );
  return broken.some(({ failure }) => failure.status !== 'skipped')
    ? EXIT.variantFailed
    : EXIT.fine;
}

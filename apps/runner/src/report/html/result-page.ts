import { adviceFor } from '../../findings/advice.js';
import type { CallTree } from '../../model/stacks.js';
import type { StoredResult } from '../../model/stored-result.js';
import { asInstalled } from '../shell-line.js';
import { answerOf } from './answer.js';
import { renderDocument } from './document.js';
import { factsOf } from './facts.js';
import { pageCases } from './page-cases.js';
import { pageMetrics } from './page-metrics.js';
import { pageProfiles } from './page-profiles.js';
import { dateWords, shortCommit } from './phrases.js';

export function renderResultPage(
  result: StoredResult,
  commandLine = asInstalled,
  callTrees = new Map<string, CallTree>(),
): string {
  const { commit, command, settings } = result;
  const cases = pageCases(result);
  const isCheck = cases.some(({ check }) => check);
  const advice = adviceFor(result);
  return renderDocument('result', {
    answer: {
      ...answerOf(result, cases),
      advice: advice && {
        text: advice.text,
        command: advice.command && commandLine(advice.command),
      },
    },
    byline: [dateWords(result.startedAt), commit && shortCommit(commit), result.machine?.cpu]
      .filter(Boolean)
      .join(' · '),
    isCheck,
    thresholdPercent: settings?.thresholdPercent,
    confidencePercent: settings?.confidencePercent,
    cases,
    backends: result.backends,
    cliffs: result.growth.filter(({ cliffs }) => cliffs.length > 0),
    metrics: pageMetrics(result),
    profiles: pageProfiles(result, callTrees),
    facts: factsOf(result),
    command: command && commandLine(command),
  });
}

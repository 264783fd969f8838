import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ApiError, connect } from './api.js';
import { keepComment } from './comment.js';
import { addToSummary, annotate, readEvent, variable } from './workflow.js';

export interface PublishInputs {
  folder: string;
  name: string;
  comment: 'true' | 'false';
  artifactUrl?: string;
}

/** Writes the job summary and the comment. The verdict does not hang on whether it may comment. */
export async function publishStep(inputs: PublishInputs): Promise<void> {
  const { pull_request: pull } = readEvent();
  const path = join(inputs.folder, 'report.md');
  const report = existsSync(path) ? readFileSync(path, 'utf8') : noVerdict();
  const link =
    inputs.artifactUrl && URL.canParse(inputs.artifactUrl) && new URL(inputs.artifactUrl);
  const text = link ? `${report}\n[Download the whole report](<${link.href}>)\n` : report;
  addToSummary(text);
  if (!pull || inputs.comment === 'false') return;

  const repository = variable('GITHUB_REPOSITORY');
  const token = process.env.GITHUB_TOKEN;
  const noComment = (level: 'notice' | 'warning', reason: string): void =>
    annotate(level, `No comment was written. ${reason} The report is in the job summary.`);
  if (!token) return noComment('warning', 'The `token` input is empty.');
  const api = connect(variable('GITHUB_API_URL'), token);
  try {
    const target = { repository, number: pull.number, headSha: pull.head.sha };
    const done = await keepComment(api, target, inputs.name, text);
    if (done === 'outdated') noComment('notice', 'The pull request has newer commits.');
    else console.log(`The comment was ${done}.`);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const refused = [403, 404].includes(error.status ?? 0) && !/rate limit/i.test(error.message);
    if (!refused) noComment('warning', `${error.message}.`);
    else if (pull.head.repo?.full_name !== repository)
      noComment('notice', 'A pull request from a fork has a read-only token.');
    else noComment('warning', `${error.message}. Give the job \`pull-requests: write\`.`);
  }
}

/** Said in the comment too, or an earlier commit's good news would stand. */
function noVerdict(): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repo, GITHUB_RUN_ID: id } = process.env;
  const run = server && id ? `[The run](<${server}/${repo}/actions/runs/${id}>)` : 'The run';
  return `## twinbench: the check could not run\n\n${run} says why, in its annotations and its log.\n`;
}

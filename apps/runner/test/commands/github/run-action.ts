import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { BIN, project } from '../project.js';

const ACTION = parse(
  readFileSync(new URL('../../../../../.github/actions/check/action.yml', import.meta.url), 'utf8'),
);

/** Runs action.yml's steps as GitHub's runner would, except that an upload only lists its files. */
export async function runAction(workspace, eventName, event, github, given = {}) {
  const { dir, path, read } = project({ 'event.json': JSON.stringify(event), summary: '' });
  const context = { github: { token: 'secret' }, steps: {}, inputs: {} };
  const evaluate = (term) =>
    term === '!cancelled()' || (term.split('.').reduce((at, key) => at?.[key], context) ?? '');
  const expand = (value) =>
    value.replace(/\$\{\{ (.*?) \}\}/g, (_, all) =>
      all
        .split(' && ')
        .map(evaluate)
        .reduce((a, b) => a && b),
    );
  const expandAll = (object, pick = (one) => one) =>
    Object.fromEntries(Object.entries(object).map(([key, one]) => [key, expand(pick(one))]));
  context.inputs = {
    ...expandAll(ACTION.inputs, (input) => input.default),
    twinbench: BIN,
    ...given,
  };

  const run = { codes: [], log: '', uploaded: [] };
  for (const [index, step] of ACTION.runs.steps.entries()) {
    if (step.if ? !expand(step.if) : run.codes.some(Boolean)) continue;
    if (step.uses) {
      run.uploaded = readdirSync(expand(step.with.path)).sort();
      context.steps[step.id] = { outputs: { 'artifact-url': `${github.url}/artifact` } };
      continue;
    }
    const output = path(`output-${index}`);
    const child = spawn(
      'bash',
      ['--noprofile', '--norc', '-eo', 'pipefail', '-c', `exec 2>&1\n${expand(step.run)}`],
      {
        cwd: join(workspace, expand(step['working-directory'])),
        env: {
          ...process.env,
          GITHUB_API_URL: github.url,
          GITHUB_EVENT_NAME: eventName,
          GITHUB_EVENT_PATH: path('event.json'),
          GITHUB_OUTPUT: output,
          GITHUB_REF: event.pull_request ? 'refs/pull/7/merge' : 'refs/heads/main',
          GITHUB_REPOSITORY: 'owner/project',
          GITHUB_RUN_ID: '12',
          GITHUB_SERVER_URL: github.url,
          GITHUB_STEP_SUMMARY: path('summary'),
          RUNNER_TEMP: dir,
          TWINBENCH_LOCK_DIR: dir,
          ...expandAll(step.env),
        },
      },
    );
    const [log, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
    run.log += log;
    run.codes.push(code);
    const written = existsSync(output) ? readFileSync(output, 'utf8') : '';
    const pairs = [...written.matchAll(/^(.+?)<<(.+)\n([\s\S]*?)\n\2$/gm)].map(
      ([, name, , value]) => [name, value],
    );
    context.steps[step.id] = { outputs: Object.fromEntries(pairs) };
  }
  return {
    ...run,
    summary: read('summary'),
    outputs: expandAll(ACTION.outputs, ({ value }) => value),
  };
}

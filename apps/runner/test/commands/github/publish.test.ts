import { afterEach, expect, test, vi } from 'vitest';
import { publishStep } from '../../../dist/commands/github/publish-step.js';
import { project } from '../project.js';
import { BOT, mockGithub, PERSON } from './mock-github.js';
import { pullRequest } from './repository.js';

const HEAD = 'a'.repeat(40);
const MARKER = '<!-- twinbench twinbench -->';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function publish(github, report, { from, token = 'secret', ...inputs } = {}) {
  const event = JSON.stringify(pullRequest('b'.repeat(40), HEAD, from));
  const { dir, path, read } = project({ 'event.json': `\ufeff${event}`, 'report.md': report });
  const variables = {
    GITHUB_API_URL: github.url,
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: path('event.json'),
    GITHUB_REPOSITORY: 'owner/project',
    GITHUB_STEP_SUMMARY: path('summary'),
    GITHUB_TOKEN: token,
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const lines = [];
  vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  await publishStep({ folder: dir, name: 'twinbench', comment: 'true', ...inputs });
  return { summary: read('summary'), log: lines.join('\n') };
}

const chatter = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, user: PERSON, body: 'Hm.' }));

test.for([0, 100, 250])(
  'after %i other comments, one is made and then kept up to date',
  async (count) => {
    const github = await mockGithub(HEAD, { comments: chatter(count) });
    await publish(github, 'first\n');
    const { summary } = await publish(github, 'second\n', { artifactUrl: `${github.url}/1` });
    expect(summary).toBe(`second\n\n[Download the whole report](<${github.url}/1>)\n`);
    expect(github.comments.slice(count)).toEqual([
      { id: count, user: BOT, body: `${MARKER}\n${summary}` },
    ]);
  },
);

test("a person's copy of the comment, and another name's, are left alone", async () => {
  const github = await mockGithub(HEAD, {
    comments: [{ id: 0, user: PERSON, body: `${MARKER}\ncopied` }],
  });
  await publish(github, 'mac', { name: 'twinbench --> mac' });
  await publish(github, 'plain');
  expect(github.comments.map(({ body }) => body.split('\n')[1])).toEqual([
    'copied',
    'mac',
    'plain',
  ]);
});

test("a person's token finds that person's comment again", async () => {
  const github = await mockGithub(HEAD, { user: PERSON });
  await publish(github, 'first');
  await publish(github, 'second');
  expect(github.comments).toMatchObject([{ body: `${MARKER}\nsecond` }]);
});

test('a run of an older commit, or one told not to comment, writes only the summary', async () => {
  const github = await mockGithub('c'.repeat(40));
  expect(await publish(github, 'old')).toEqual({
    summary: 'old',
    log: expect.stringContaining('newer commits'),
  });
  github.headSha = HEAD;
  expect(await publish(github, 'quiet', { comment: 'false' })).toEqual({
    summary: 'quiet',
    log: '',
  });
  expect(github.writes).toEqual([]);
});

test("a fork's read-only token is expected, and a missing permission is named", async () => {
  const github = await mockGithub(HEAD, { readOnly: true });
  expect(await publish(github, 'report', { from: 'fork/project' })).toEqual({
    summary: 'report',
    log: expect.stringMatching(/^::notice.*fork has a read-only token/),
  });
  expect((await publish(github, 'report')).log).toMatch(/^::warning.*`pull-requests: write`/);
  expect((await publish(github, 'report', { token: '' })).log).toMatch(/^::warning.*is empty/);
  expect((await publish(github, 'report', { token: 'stale' })).log).toMatch(
    /^::warning.*401: Bad credentials/,
  );
  expect((await publish(github, 'report', { token: 'sec\nret' })).log).toMatch(
    /^::warning.*answer \(TypeError\)\./,
  );
});

test('a failed read is tried again, but not a failed post, which might double the comment', async () => {
  const faults = [
    { route: 'GET /issues/7/comments', reply: [502, {}] },
    { route: 'POST /issues/7/comments', reply: [502, { message: '100%\n::error::' }] },
  ];
  const github = await mockGithub(HEAD, { faults });
  expect((await publish(github, 'report')).log).toMatch(/^::warning.*502: 100%25%0A::error::/);
  expect([faults, github.writes]).toEqual([[], []]);
});

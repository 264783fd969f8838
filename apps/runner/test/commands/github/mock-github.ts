import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'reader', type: 'User' };

/** The part of GitHub's API that concerns pull request 7 of owner/project, on loopback. */
export async function mockGithub(
  headSha,
  { comments = [], readOnly = false, user, faults = [] } = {},
) {
  const state = { headSha, comments, writes: [] };
  const refusal = [403, { message: 'Resource not accessible by integration' }];

  function answer({ method, url, headers }, body) {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    const route = `${method} ${pathname.replace('/repos/owner/project', '')}`;
    if (headers.authorization !== 'Bearer secret') return [401, { message: 'Bad credentials' }];
    if (faults[0]?.route === route) return faults.shift().reply;
    if (route === 'GET /user') return user ? [200, user] : refusal;
    if (route === 'GET /pulls/7') return [200, { head: { sha: state.headSha } }];
    if (route === 'GET /issues/7/comments') {
      const size = Math.min(100, Number(searchParams.get('per_page') ?? 30));
      const start = size * (Number(searchParams.get('page') ?? 1) - 1);
      return [200, comments.slice(start, start + size)];
    }
    if (readOnly) return refusal;
    if (body.body.length > 65_536) return [422, { message: 'Body is too long' }];
    state.writes.push(route);
    if (route === 'POST /issues/7/comments') {
      comments.push({ id: comments.length, user: user ?? BOT, ...body });
      return [201, comments.at(-1)];
    }
    const edited = comments.find(({ id }) => route === `PATCH /issues/comments/${id}`);
    return edited ? [200, Object.assign(edited, body)] : [404, { message: 'Not Found' }];
  }

  const server = createServer(async (request, response) => {
    const [status, reply] = answer(request, JSON.parse((await text(request)) || '{}'));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}` });
}

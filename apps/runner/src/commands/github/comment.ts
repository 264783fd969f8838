import { type Api, ApiError } from './api.js';

const PAGE_SIZE = 100;

interface Comment {
  id: number;
  body?: string;
  user: { login: string; type: string } | null;
}

export interface PullRequest {
  repository: string;
  number: number;
  headSha: string;
}

/** Makes `text` the pull request's one comment of this name. */
export async function keepComment(
  api: Api,
  { repository, number, headSha }: PullRequest,
  name: string,
  text: string,
): Promise<'created' | 'updated' | 'outdated'> {
  const repo = `/repos/${repository}`;
  const { head } = await api<{ head: { sha: string } }>('GET', `${repo}/pulls/${number}`);
  // A slow run of an older commit must not replace a newer one's report.
  if (head.sha !== headSha) return 'outdated';

  const marker = `<!-- twinbench ${encodeURIComponent(name)} -->`;
  const body = `${marker}\n${text}`;
  const isOwn = await authorTest(api);
  const comments = `${repo}/issues/${number}/comments`;
  for (let page = 1; ; page++) {
    const listed = await api<Comment[]>('GET', `${comments}?per_page=${PAGE_SIZE}&page=${page}`);
    const own = listed.find((comment) => comment.body?.startsWith(marker) && isOwn(comment));
    if (own) {
      await api('PATCH', `${repo}/issues/comments/${own.id}`, { body });
      return 'updated';
    }
    if (listed.length < PAGE_SIZE) break;
  }
  await api('POST', comments, { body });
  return 'created';
}

/** Write access can edit anyone's comment, and a person may have pasted ours, marker and all. */
async function authorTest(api: Api): Promise<(comment: Comment) => boolean> {
  try {
    const { login } = await api<{ login: string }>('GET', '/user');
    return ({ user }) => user?.login === login;
  } catch (error) {
    // A workflow's or an app's token belongs to no user.
    if (!(error instanceof ApiError) || error.status !== 403) throw error;
    return ({ user }) => user?.type === 'Bot';
  }
}

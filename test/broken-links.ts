import { createRequire } from 'node:module';
import { posix } from 'node:path';

// The runner's tests already depend on this parser, so it is resolved from there.
const MarkdownIt = createRequire(new URL('../apps/runner/', import.meta.url))('markdown-it');
const parser = new MarkdownIt({ html: true });

interface Token {
  type: string;
  content: string;
  children: Token[] | null;
  attrGet(name: string): string | null;
}

export interface Repository {
  /** Every file's path from the root, with forward slashes. */
  files: string[];
  read(file: string): string;
}

export interface Link {
  written: string;
  /** The file or folder that it names, from the root. */
  path: string;
  anchor: string;
}

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** One message for each relative link whose file, folder or heading does not exist. */
export function brokenLinks({ files, read }: Repository): string[] {
  const pages = files.filter((file) => file.endsWith('.md'));
  const anchors = new Map(pages.map((page) => [page, anchorsOf(read(page))]));
  // Asking the disk would accept ignored files and, on macOS, the wrong case. GitHub accepts neither.
  const exists = (path: string) =>
    path === '.' || files.some((file) => file === path || file.startsWith(`${path}/`));

  return pages.flatMap((page) =>
    relativeLinks(page, read(page)).flatMap(({ written, path, anchor }) => {
      if (!exists(path)) return `${page} links to ${written}, but there is no ${path}.`;
      // A folder shows its README. Anchors into other files, such as #L10, are not checked.
      const headings = anchors.get(path) ?? anchors.get(posix.join(path, 'README.md'));
      if (!anchor || !headings || headings.has(anchor)) return [];
      return `${page} links to ${written}, but ${path} has no such heading.`;
    }),
  );
}

export function relativeLinks(page: string, markdown: string): Link[] {
  return tokensOf(markdown)
    .flatMap((token) => {
      if (token.type === 'link_open') return token.attrGet('href') ?? [];
      if (token.type === 'image') return token.attrGet('src') ?? [];
      return htmlAttributes(token, 'href|src');
    })
    .filter((written) => !EXTERNAL.test(written))
    .map((written) => {
      const [address = '', anchor = ''] = written.split('#');
      const target = decodeURIComponent(address.replace(/\?.*/, ''));
      const folder = target.startsWith('/') ? '.' : posix.dirname(page);
      const path = target ? posix.join(folder, target).replace(/\/$/, '') : page;
      return { written, path, anchor: decodeURIComponent(anchor) };
    });
}

/** The anchors that GitHub gives a page. A repeated heading gets -1, -2 and so on. */
function anchorsOf(markdown: string): Set<string> {
  const tokens = tokensOf(markdown);
  const anchors = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    if (tokens[index - 1]?.type !== 'heading_open') continue;
    const slug = slugOf(token);
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return new Set([...anchors, ...tokens.flatMap((token) => htmlAttributes(token, 'id|name'))]);
}

function slugOf(heading: Token): string {
  return (heading.children ?? [])
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content.toLowerCase())
    .join('')
    .replace(/[^\p{L}\p{M}\p{Nd} _-]/gu, '')
    .replaceAll(' ', '-');
}

function tokensOf(markdown: string): Token[] {
  return parser.parse(markdown, {}).flatMap((token: Token) => [token, ...(token.children ?? [])]);
}

function htmlAttributes({ type, content }: Token, names: string): string[] {
  if (type !== 'html_block' && type !== 'html_inline') return [];
  const attribute = new RegExp(`\\s(?:${names})=(["'])(.*?)\\1`, 'g');
  return [...content.replace(/<!--.*?-->/gs, '').matchAll(attribute)].map(
    ([, , value = '']) => value,
  );
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { plain, plainLines } from '../terminal/layout.js';
import type { HistoryPage, ResultPage } from './page-data.js';

const asset = (name: string): string =>
  readFileSync(new URL(`./assets/${name}`, import.meta.url), 'utf8');

const hashOf = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

const escaped = (text: string): string =>
  plain(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** JSON that cannot end its script element, and whose text cannot hide or reorder its neighbours. */
function embedded(data: unknown): string {
  return JSON.stringify(data, (key, value: unknown) => {
    if (typeof value === 'string') return plainLines(value);
    if (key !== 'params') return value;
    return Object.fromEntries(Object.entries(value as object).map(([name, v]) => [plain(name), v]));
  }).replaceAll('<', '\\u003c');
}

/**
 * A whole page in one file. Its policy lets nothing run but this script and this style, lets nothing
 * load, and makes the browser refuse any text that is assigned as HTML.
 */
export function renderDocument(kind: 'result' | 'history', data: ResultPage | HistoryPage): string {
  const script = asset(`${kind}.js`);
  const style = asset('page.css');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
  const { headline, lead, cautions, findings, advice } = data.answer;
  const lines = [
    lead,
    ...cautions,
    ...findings.slice(0, 20).map(({ subject, text }) => `${subject}: ${text}`),
    ...[advice?.text, advice?.command].filter((line) => line !== undefined),
  ];
  // Without an icon of its own, a page that is served asks for /favicon.ico.
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="twinbench">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(headline)} · twinbench</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript><main>
<h1>${escaped(headline)}</h1>
${lines.map((line) => `<p>${escaped(line)}</p>`).join('\n')}
<p>The charts and tables need JavaScript.</p>
</main></noscript>
<script type="application/json" id="data">${embedded(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}

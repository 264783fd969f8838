import { type Standing, wordFor } from '../../src/findings/standing.js';
import { element } from './element.js';

export type Tone = 'faster' | 'slower' | 'same' | 'unsure' | 'failed' | 'quiet';

/** From what most needs a look to what least does. Each has a sign, so colour is never the only cue. */
export const STANDINGS: Record<Standing, { tone: Tone; sign: string }> = {
  regression: { tone: 'slower', sign: '▲' },
  failed: { tone: 'failed', sign: '✕' },
  slower: { tone: 'slower', sign: '▲' },
  unchecked: { tone: 'unsure', sign: '!' },
  unconfirmed: { tone: 'unsure', sign: '△' },
  'looks-slower': { tone: 'unsure', sign: '△' },
  inconclusive: { tone: 'unsure', sign: '?' },
  faster: { tone: 'faster', sign: '▼' },
  same: { tone: 'same', sign: '=' },
  new: { tone: 'quiet', sign: '' },
  skipped: { tone: 'quiet', sign: '' },
  measured: { tone: 'quiet', sign: '' },
  baseline: { tone: 'quiet', sign: '' },
};

export function badge(standing: Standing, word: string = wordFor(standing)): HTMLElement {
  const { tone, sign } = STANDINGS[standing];
  return element(
    'span',
    `badge ${tone}`,
    sign !== '' && element('span', { 'aria-hidden': 'true' }, sign),
    word,
  );
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * Windows PowerShell's `>` saves UTF-16. JSON and source code begin with an ASCII character, so
 * that shows even without its byte-order mark.
 */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

export function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

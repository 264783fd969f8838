import { button, element } from './element.js';

export function commandBox(command: string): HTMLElement {
  const code = element('code', {}, command);
  const copy = button('Copy', async () => {
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = 'Copied';
    } catch {
      // A page served without TLS, or in a frame, has no clipboard.
      getSelection()?.selectAllChildren(code);
      copy.textContent = 'Selected';
    }
  });
  return element('div', 'panel command', code, copy);
}

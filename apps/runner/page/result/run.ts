import type { ResultPage } from '../../src/report/html/page-data.js';
import { commandBox } from '../controls/command-box.js';
import { element } from '../controls/element.js';
import type { Section } from '../frame.js';

export function runSection({ command, facts }: ResultPage): Section {
  const entries = facts.flatMap(([name, value]) => [
    element('dt', {}, name),
    element('dd', {}, value),
  ]);
  return {
    id: 'run',
    title: 'The run',
    guide: command
      ? 'This command repeats it, from the same folder and commit.'
      : 'This result does not record its command. To repeat it, pass the seed below with --seed.',
    content: [command && commandBox(command), element('dl', 'panel facts', ...entries)],
  };
}

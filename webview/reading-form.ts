import type { ReadingView } from '../src/protocol';
import { button } from './controls';
import { element } from './dom';
import { form } from './form';
import { recalled, remember, send } from './host';

/** One line on how the file was read, which unfolds into a form that overrides it. */
export function readingForm({ summary, fields }: ReadingView, startsUnfolded: boolean): HTMLElement {
  const choices = form(fields);
  const read = (): void => send({ type: 'read', choices: choices.values() });
  // The field reports its text only after the key has gone down.
  choices.node.addEventListener(
    'keyup',
    ({ key, target }) => key === 'Enter' && (target as Element).role !== 'combobox' && read(),
  );
  const overridden = fields.filter(({ value }) => value !== '').length;
  const line = element(
    'summary',
    '',
    summary ? `Read as ${summary}` : 'How to read the file',
    overridden > 0 && ` · ${overridden} set by you`,
  );
  const reset = overridden > 0 && button('Detect everything', () => send({ type: 'read', choices: {} }), 'secondary');
  const details = element(
    'details',
    'reading',
    line,
    choices.node,
    element('div', 'actions', button('Read again', read), reset),
  );
  details.open = startsUnfolded || recalled().isReadingUnfolded === true;
  line.addEventListener('click', () => remember({ isReadingUnfolded: !details.open }));
  return details;
}

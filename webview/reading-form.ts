import type { ReadingView } from '../src/protocol';
import { button } from './controls';
import { element } from './dom';
import { discardTyped, form } from './form';
import { recalled, remember, send } from './host';

/** One line on how the file was read, which unfolds into a form that overrides it. */
export function readingForm({ summary, fields }: ReadingView, startsUnfolded: boolean): HTMLElement {
  const choices = form('reading', fields, false, (values) => send({ type: 'read', choices: values }));
  const overridden = fields.filter(({ value }) => value !== '').length;
  const line = element(
    'summary',
    '',
    summary ? `Read as ${summary}` : 'How to read the file',
    overridden > 0 && ` · ${overridden} set by you`,
  );
  const reset =
    overridden > 0 &&
    button('Detect everything', () => (discardTyped(), send({ type: 'read', choices: {} })), 'secondary');
  const details = element(
    'details',
    'reading',
    line,
    choices.node,
    element('div', 'actions', button('Read again', choices.submit), reset),
  );
  details.open = startsUnfolded || recalled().isReadingUnfolded === true;
  line.addEventListener('click', () => remember({ isReadingUnfolded: !line.closest('details')?.open }));
  return details;
}

import type { ReadingField, ReadingView } from '../src/protocol';
import { button, dropdown, textField, type Field } from './controls';
import { element } from './dom';
import { send } from './host';

/** Stays as the user left it while results come and go. */
let isUnfolded = false;

/** One line on how the file was read, which unfolds into a form that overrides it. */
export function readingForm({ summary, fields }: ReadingView, startsUnfolded: boolean): HTMLElement {
  const controls = fields.map((field) => controlFor(field, () => apply()));
  const read = (entries: [string, string][]): void => send({ type: 'read', choices: Object.fromEntries(entries) });
  const apply = (): void =>
    read(fields.flatMap(({ name }, i) => (controls[i].value.trim() ? [[name, controls[i].value.trim()]] : [])));
  const overridden = fields.filter(({ chosen }) => chosen !== '').length;
  const details = element(
    'details',
    'reading',
    element(
      'summary',
      '',
      summary ? `Read as ${summary}` : 'How to read the file',
      overridden > 0 && ` · ${overridden} set by you`,
    ),
    element('div', 'fields', ...fields.map((field, i) => labelled(field, controls[i]))),
    element(
      'div',
      'actions',
      button('Read again', apply),
      overridden > 0 && button('Detect everything', () => read([]), 'secondary'),
    ),
  );
  details.open = startsUnfolded || isUnfolded;
  details.querySelector('summary')?.addEventListener('click', () => (isUnfolded = !details.open));
  return details;
}

function controlFor({ title, found, chosen, offered }: ReadingField, onEnter: () => void): Field {
  const automatic = found === '' || chosen !== '' ? 'Auto' : `Auto: ${found}`;
  return offered
    ? dropdown(title, [['', automatic], ...offered], chosen)
    : textField(title, chosen, automatic, onEnter);
}

function labelled({ title, description, offered }: ReadingField, control: Field): HTMLElement {
  return Object.assign(element('div', 'field', offered !== undefined && element('span', '', title), control), {
    title: description,
  });
}

// A page is drawn anew for each result that arrives, so what the user has entered is kept here and not in the controls.
import type { Field, ShowMessage } from '../src/protocol';
import { dropdown, textField, type Control } from './controls';
import { element } from './dom';
import { sentCount } from './host';

export interface FieldSet {
  node: HTMLElement;
  submit: () => void;
}

/** By control: what is entered but not yet asked for, and what is asked for but not yet answered. */
const typed = new Map<string, string>();
const asked = new Map<string, string>();
let lastAskedAt = 0;

/** Call before drawing. Once a request is answered or cancelled, the form shows what the page was computed with. */
export function settleForms({ inPlace, isBusy, heard }: ShowMessage): void {
  if (!inPlace) typed.clear();
  if (!inPlace || (!isBusy && heard >= lastAskedAt)) asked.clear();
}

export function discardTyped(): void {
  typed.clear();
}

/**
 * `onSubmit` gets the fields that are not empty, by name. A `live` form is submitted when an option is picked, or a
 * text is entered or left; any other on Enter.
 */
export function form(
  id: string,
  fields: Field[],
  isLive: boolean,
  onSubmit: (values: Record<string, string>) => void,
): FieldSet {
  const keyOf = ({ name }: Field): string => `${id} ${name}`;
  const settled = (field: Field): string => asked.get(keyOf(field)) ?? field.value;
  const current = (field: Field): string => typed.get(keyOf(field)) ?? settled(field);
  const submit = (): void => {
    const values = fields.map((field) => [field.name, current(field).trim()] as const);
    fields.forEach((field, i) => (asked.set(keyOf(field), values[i][1]), typed.delete(keyOf(field))));
    onSubmit(Object.fromEntries(values.filter(([, value]) => value !== '')));
    lastAskedAt = sentCount;
  };
  const nodes = fields.map((field) => {
    const { title, description, placeholder, offered } = field;
    const control = offered
      ? dropdown(title, [['', placeholder], ...offered], current(field))
      : textField(title, current(field), placeholder);
    control.dataset.key = keyOf(field);
    const note = ({ currentTarget }: Event): void => {
      const { value } = currentTarget as Control;
      if (value === settled(field)) typed.delete(keyOf(field));
      else typed.set(keyOf(field), value);
    };
    control.oninput = note;
    control.onchange = (event) => {
      note(event);
      if (isLive && current(field).trim() !== settled(field)) submit();
    };
    if (!isLive && !offered) control.onkeyup = ({ key }) => void (key === 'Enter' && submit());
    return Object.assign(element('div', 'field', offered !== undefined && element('span', '', title), control), {
      title: description,
    });
  });
  return { node: element('div', 'fields', ...nodes), submit };
}

import type { Field } from '../src/protocol';
import { dropdown, textField, type Control } from './controls';
import { element } from './dom';

export interface Form {
  node: HTMLElement;
  /** By name, for the fields that are not empty. */
  values(): Record<string, string>;
}

/** `onChange` is called when an option is picked, or a text is entered or left. */
export function form(fields: Field[], onChange?: () => void): Form {
  const current = new Map(fields.map(({ name, value }) => [name, value]));
  const nodes = fields.map(({ name, title, description, value, placeholder, offered }) => {
    const control = offered
      ? dropdown(title, [['', placeholder], ...offered], value)
      : textField(title, value, placeholder);
    control.dataset.field = name;
    control.addEventListener('change', () => {
      const isNew = current.get(name) !== control.value.trim();
      current.set(name, control.value.trim());
      if (isNew) onChange?.();
    });
    return Object.assign(element('div', 'field', offered !== undefined && element('span', '', title), control), {
      title: description,
    });
  });
  return {
    node: element('div', 'fields', ...nodes),
    values: () => Object.fromEntries([...current].filter(([, value]) => value !== '')),
  };
}

/** Returns a function that puts the focus, and any half-typed text, back after the page is drawn anew. */
export function keepFocus(): () => void {
  const before = document.activeElement as Control | null;
  const name = document.hasFocus() ? before?.dataset.field : undefined;
  return () => {
    const after = name === undefined ? null : document.querySelector<Control>(`[data-field="${name}"]`);
    if (!before || !after) return;
    requestAnimationFrame(() => {
      after.value = before.value;
      after.focus();
    });
  };
}

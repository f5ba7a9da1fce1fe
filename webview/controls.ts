// The only file that knows the toolkit, which is archived upstream and will have to be replaced.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeDropdown(), vsCodeOption(), vsCodeTextField());

export type Control = HTMLElement & { value: string };

export function button(
  label: string,
  onClick: () => void,
  appearance: 'primary' | 'secondary' = 'primary',
): HTMLElement {
  const node = create('vscode-button', label, { appearance, 'data-key': `button ${label}` });
  // The second click of a double click.
  return clickable(node, ({ detail }) => detail > 1 || onClick());
}

/** A plain element: a table may hold thousands. */
export function link(label: string, onClick: () => void, spoken?: string): HTMLElement {
  return clickable(create('button', label, { class: 'link', ...(spoken && { 'aria-label': spoken }) }), () =>
    onClick(),
  );
}

export function dropdown(label: string, options: [value: string, label: string][], value: string): Control {
  const node = create('vscode-dropdown', '', { 'aria-label': label, 'data-value': value }) as Control;
  node.append(...options.map(([option, text]) => create('vscode-option', text, { value: option })));
  // It picks its first option once it has found its options, which is after it is on the page.
  requestAnimationFrame(() => (node.value = node.dataset.value ?? ''));
  return node;
}

export function textField(label: string, value: string, placeholder: string): Control {
  return create('vscode-text-field', label, { value, placeholder, 'data-value': value }) as Control;
}

/** Gives a control that stays on the page the value and the handlers of the one that was drawn in its place. */
export function adopt(kept: Control, drawn: Control): void {
  const { onclick, oninput, onchange, onkeyup, dataset } = drawn;
  Object.assign(kept, { onclick, oninput, onchange, onkeyup });
  kept.setAttribute('placeholder', drawn.getAttribute('placeholder') ?? '');
  // An open list follows the arrow keys before anything is picked.
  if (dataset.value === undefined || kept.hasAttribute('open')) return;
  kept.dataset.value = dataset.value;
  if (kept.value !== dataset.value) kept.value = dataset.value;
}

function create(tag: string, text: string, attributes: Record<string, string>): HTMLElement {
  const node = document.createElement(tag);
  node.textContent = text;
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function clickable(node: HTMLElement, onClick: (event: MouseEvent) => void): HTMLElement {
  node.onclick = (event) => {
    event.stopPropagation();
    onClick(event);
  };
  return node;
}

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
  return clickable(create('vscode-button', label, { appearance }), onClick);
}

/** A plain element: a table may hold thousands. */
export function link(label: string, onClick: () => void, spoken?: string): HTMLElement {
  return clickable(create('button', label, { class: 'link', ...(spoken && { 'aria-label': spoken }) }), onClick);
}

export function dropdown(label: string, options: [value: string, label: string][], value: string): Control {
  const node = create('vscode-dropdown', '', { 'aria-label': label }) as Control;
  node.append(...options.map(([option, text]) => create('vscode-option', text, { value: option })));
  // It picks its first option once it has found its options, which is after it is on the page.
  requestAnimationFrame(() => (node.value = value));
  return node;
}

export function textField(label: string, value: string, placeholder: string): Control {
  return create('vscode-text-field', label, { value, placeholder }) as Control;
}

function create(tag: string, text: string, attributes: Record<string, string>): HTMLElement {
  const node = document.createElement(tag);
  node.textContent = text;
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function clickable(node: HTMLElement, onClick: () => void): HTMLElement {
  node.addEventListener('click', (event) => {
    event.stopPropagation();
    onClick();
  });
  return node;
}

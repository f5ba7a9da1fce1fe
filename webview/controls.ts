// The only file that knows the toolkit, which is archived upstream and will have to be replaced.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeLink,
  vsCodeOption,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeDropdown(), vsCodeLink(), vsCodeOption(), vsCodeTextField());

export type Field = HTMLElement & { value: string };

export function button(
  label: string,
  onClick: () => void,
  appearance: 'primary' | 'secondary' = 'primary',
): HTMLElement {
  return control('vscode-button', label, { appearance }, onClick);
}

export function link(label: string, onClick: () => void): HTMLElement {
  return control('vscode-link', label, { href: '#' }, onClick);
}

export function dropdown(name: string, options: [value: string, label: string][], selected: string): Field {
  const node = create('vscode-dropdown', '', { 'aria-label': name });
  node.append(
    ...options.map(([value, label]) =>
      create('vscode-option', label, { value, ...(value === selected && { selected: '' }) }),
    ),
  );
  return node as Field;
}

export function textField(name: string, value: string, placeholder: string, onEnter: () => void): Field {
  const node = create('vscode-text-field', name, { value, placeholder });
  node.addEventListener('keydown', ({ key }) => key === 'Enter' && onEnter());
  return node as Field;
}

function create(tag: string, text: string, attributes: Record<string, string>): HTMLElement {
  const node = document.createElement(tag);
  node.textContent = text;
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function control(tag: string, label: string, attributes: Record<string, string>, onClick: () => void): HTMLElement {
  const node = create(tag, label, attributes);
  node.addEventListener('click', (event) => {
    event.preventDefault();
    event.stopPropagation();
    onClick();
  });
  return node;
}

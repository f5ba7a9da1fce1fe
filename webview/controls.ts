// The only file that knows the toolkit, which is archived upstream and will have to be replaced.
import { provideVSCodeDesignSystem, vsCodeButton, vsCodeLink } from '@vscode/webview-ui-toolkit';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeLink());

export function button(label: string, onClick: () => void): HTMLElement {
  return control('vscode-button', label, {}, onClick);
}

export function link(label: string, onClick: () => void): HTMLElement {
  return control('vscode-link', label, { href: '#' }, onClick);
}

function control(tag: string, label: string, attributes: Record<string, string>, onClick: () => void): HTMLElement {
  const node = document.createElement(tag);
  node.textContent = label;
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.addEventListener('click', (event) => {
    event.preventDefault();
    event.stopPropagation();
    onClick();
  });
  return node;
}

// Replaces the page around the control that has the focus. Taken out even for a moment, it would lose keys and clicks.
import { adopt, type Control } from './controls';

/** The control stays if the new page has one with its `data-key`. Its handlers are then those of the new one. */
export function redraw(root: HTMLElement, children: HTMLElement[]): void {
  const focused = document.activeElement as Control | null;
  const key = focused?.dataset.key;
  const fresh = document.createElement('div');
  fresh.append(...children);
  const twin = [...fresh.querySelectorAll<Control>('[data-key]')].find(({ dataset }) => dataset.key === key);
  const [kept, drawn] = [pathTo(focused, root), pathTo(twin, fresh)];
  if (!focused || !twin || kept.map(({ tagName }) => tagName).join() !== drawn.map(({ tagName }) => tagName).join()) {
    const hadFocus = document.hasFocus();
    root.replaceChildren(...children);
    if (hadFocus) requestAnimationFrame(() => twin?.focus());
    return;
  }
  kept.forEach((own, depth) => {
    const [parent, replacement] = [own.parentElement as HTMLElement, drawn[depth]];
    const siblings = [...(replacement.parentElement as HTMLElement).childNodes];
    for (const node of [...parent.childNodes]) if (node !== own) node.remove();
    own.before(...siblings.slice(0, siblings.indexOf(replacement)));
    own.after(...siblings.slice(siblings.indexOf(replacement) + 1));
    if (own !== focused) own.className = replacement.className;
  });
  adopt(focused, twin);
}

/** From a child of `root` down to the node. */
function pathTo(node: HTMLElement | null | undefined, root: HTMLElement): HTMLElement[] {
  return node && node !== root ? [...pathTo(node.parentElement, root), node] : [];
}

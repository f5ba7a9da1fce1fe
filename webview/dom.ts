export type Child = Node | string | false;

/** Builds an element. Strings become text nodes, never markup, so a column's name cannot inject any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) if (child !== false) node.append(child);
  return node;
}

/** A table that scrolls sideways in a narrow panel. Each column is a heading and a class. */
export function table(className: string, columns: [string, string][], rows: HTMLElement[]): HTMLElement {
  const headings = columns.map(([text, name]) => Object.assign(element('th', name, text), { scope: 'col' }));
  const body = element('tbody', '');
  for (const row of rows) body.append(row);
  return element(
    'div',
    'scroller',
    element('table', className, element('thead', '', element('tr', '', ...headings)), body),
  );
}

/** The heading may be followed by small controls. */
export function section(heading: string | [string, ...Child[]], ...children: Child[]): HTMLElement {
  const [title, ...tools] = typeof heading === 'string' ? [heading] : heading;
  return element('section', '', element('div', 'heading', element('h2', '', title), ...tools), ...children);
}

export function bulletSection(heading: string, items: string[]): Child {
  return items.length > 0 && section(heading, element('ul', '', ...items.map((item) => element('li', '', item))));
}

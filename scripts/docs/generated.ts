import { readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../paths';

export function markdownTable(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a page of docs/. */
export function writeSection(page: string, name: string, text: string): void {
  const path = fromRoot('docs', page);
  const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
  const before = readFileSync(path, 'utf8');
  if (!section.test(before)) throw new Error(`docs/${page} has no section "${name}".`);
  writeFileSync(
    path,
    before.replace(section, () => `<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->`),
  );
}

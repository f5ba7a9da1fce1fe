// The README as the editor can show it on the installed extension's page. That page follows no link to a file, but it
// scrolls to anchors, so the manual goes into it. It shows only pictures from the web, so the walkthrough has ours.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const README = 'README.md';
/** A block or a span of code, or else a link or a picture. */
const CODE_OR_LINK = /^```[^]*?^```|`[^`\n]*`|(!?)\[((?:[^[\]]|\[[^\]]*\])*)\]\(([^)\s]+)\)/gm;
const CODE_OR_HEADING = /^```[^]*?^```|^#+ (.+)$/gm;

/** The README of the project at `root`, followed by every page that its links lead to. */
export function extensionPage(root: string): string {
  const pages = new Set([README]);
  const texts: string[] = [];
  for (const page of pages) {
    const relink = (whole: string, bang: string, label: string, target?: string): string => {
      if (target === undefined || /^[a-z]+:/i.test(target)) return whole;
      const [file, heading] = target.split('#');
      const path = file ? posix.join(posix.dirname(page), file) : page;
      if (bang) return '';
      if (!path.endsWith('.md')) return label;
      pages.add(path);
      return `[${label}](#${anchorOf(path, heading)})`;
    };
    const text = withAnchors(readFileSync(join(root, page), 'utf8'), page);
    texts.push(`<a id="${anchorOf(page)}"></a>\n\n${text.replace(CODE_OR_LINK, relink)}`);
  }
  return texts.join('\n---\n\n').replace(/\n{3,}/g, '\n\n');
}

function withAnchors(text: string, page: string): string {
  return text.replace(CODE_OR_HEADING, (whole, heading?: string) =>
    heading === undefined ? whole : `${whole} <a id="${anchorOf(page, slugOf(heading))}"></a>`,
  );
}

/** As GitHub and the editor's preview name a heading. */
function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}

function anchorOf(page: string, slug?: string): string {
  return page.toLowerCase().replace(/\W/g, '-') + (slug ? `--${slug}` : '');
}

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { extensionPage } from '../../scripts/build/extension-page';
import { fromRoot } from '../../scripts/paths';

test("every link on the extension's page has its anchor there, and it needs no picture", () => {
  const page = extensionPage(fromRoot());
  const anchors = new Set(page.match(/(?<=<a id=")[^"]+/g));
  const links = page.match(/(?<=\]\(#)[^)]+/g);
  expect(links).toContain('docs-editor-md');
  expect(links.filter((link) => !anchors.has(link))).toEqual([]);
  expect(page).not.toContain('![');
  expect(page.match(/\]\([\w./-]+\.(md|png)\b/g)).toBeNull();
});

test('code and web addresses are left alone, and a link to another kind of file becomes text', () => {
  const root = mkdtempSync(join(tmpdir(), 'tsdiag-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'docs'));
  const kept = '```sh\n# x[0](y)\n```\n`f[0](y)` [web](https://example.invalid/a.md)';
  writeFileSync(join(root, 'README.md'), `${kept} [source](src/a.ts) [\`on\`](docs/a.md#gaps-and-holes)`);
  writeFileSync(join(root, 'docs/a.md'), '## Gaps, and holes\n[back](../README.md)');
  expect(extensionPage(root).split('\n---\n\n')).toEqual([
    `<a id="readme-md"></a>\n\n${kept} source [\`on\`](#docs-a-md--gaps-and-holes)`,
    '<a id="docs-a-md"></a>\n\n## Gaps, and holes <a id="docs-a-md--gaps-and-holes"></a>\n[back](#readme-md)',
  ]);
});

test('the walkthrough shows every picture instead', () => {
  const [{ steps }] = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).contributes.walkthroughs;
  const pictures = readdirSync(fromRoot('media/screenshots')).map((name) => `media/screenshots/${name}`);
  expect(new Set(steps.map(({ media }) => media.image))).toEqual(new Set(pictures));
});

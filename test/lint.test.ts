import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parser } from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import project from '../scripts/lint/project-rules.mjs';

test('the linter finds a cycle through a type, and a type that is named twice', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'tsdiag-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const files = {
    'src/a.ts': "import './b'; export type A = 1;\nexport type Same = 1;",
    'src/b.ts': "export * from './c';",
    'src/c.ts': "import type { A } from './a';",
    'webview/d.ts': "import '../src/a';\nexport interface Same {}",
  };
  for (const folder of ['src', 'webview']) mkdirSync(join(cwd, folder));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const rules = { 'project/no-cycle': 2, 'project/unique-type-names': 2 };
  const config = { files: ['**/*.ts'], languageOptions: { parser }, plugins: { project }, rules };
  const broken = (name) =>
    new Linter({ cwd })
      .verify(readFileSync(join(cwd, name), 'utf8'), config, join(cwd, name))
      .map(({ ruleId }) => ruleId);
  expect(broken('src/a.ts')).toEqual(Object.keys(rules));
  expect(broken('webview/d.ts')).toEqual(['project/unique-type-names']);
});

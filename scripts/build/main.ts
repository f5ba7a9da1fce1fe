// Writes dist/: the extension, its webview and page, the engine with its three programs, and the library with its
// types.
import { build, type BuildOptions } from 'esbuild';
import { rmSync, writeFileSync } from 'node:fs';
import { runTool } from '../commands';
import { fromRoot } from '../paths';
import { extensionPage } from './extension-page';
import { compileKernels } from './kernels';
import { writeNotices } from './notices';
import { editorApiOnce, LIBRARIES, librariesApart, withoutTracing } from './plugins';

const SHARED = { absWorkingDir: fromRoot(), bundle: true, metafile: true, logLevel: 'warning' } satisfies BuildOptions;

const FOR_NODE = {
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
} as const;

async function main(): Promise<void> {
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  compileKernels();
  const bundles = await Promise.all([
    build({
      ...SHARED,
      entryPoints: { extension: 'src/extension/main.ts', engine: 'src/launch/engine.ts', index: 'src/index.ts' },
      outdir: 'dist',
      ...FOR_NODE,
      plugins: [editorApiOnce, librariesApart, withoutTracing],
      // The libraries are CommonJS, whose exports import() would not see.
      supported: { 'dynamic-import': false },
    }),
    build({
      ...SHARED,
      ...FOR_NODE,
      entryPoints: Object.entries(LIBRARIES).map(([name, file]) => ({ in: name, out: file })),
      outdir: 'dist/libraries',
      plugins: [withoutTracing],
    }),
    build({
      ...SHARED,
      entryPoints: { main: 'webview/main.ts', panel: 'media/panel.css' },
      outdir: 'dist/webview',
      target: 'es2022',
      minify: true,
    }),
  ]);
  ['cli', 'worker', 'pool'].forEach(writeProgram);
  writeNotices(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
  writeFileSync(fromRoot('dist/extension-page.md'), extensionPage(fromRoot()));
  runTool('typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
}

function writeProgram(name: string): void {
  const source = `#!/usr/bin/env node\nrequire('./engine.js').PROGRAMS.${name}();\n`;
  writeFileSync(fromRoot('dist', `${name}.js`), source, { mode: 0o755 });
}

void main();

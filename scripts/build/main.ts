// Writes dist/: the extension, its webview and page, the engine with its three programs, and the library with its types.
import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { runCommand, runTool } from '../commands';
import { fromRoot } from '../paths';
import { extensionPage } from './extension-page';
import { compileKernels } from './kernels';
import { writeNotices } from './notices';
import {
  coreWithoutSideEffects,
  editorApiOnce,
  LATE_LIBRARIES,
  LIBRARIES,
  librariesApart,
  librariesOnFirstUse,
  withoutTracing,
  writeLateTables,
} from './on-demand';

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
      plugins: [editorApiOnce, librariesApart, librariesOnFirstUse, withoutTracing, coreWithoutSideEffects],
      // The libraries are CommonJS, whose exports import() would not see.
      supported: { 'dynamic-import': false },
    }),
    build({
      ...SHARED,
      ...FOR_NODE,
      entryPoints: Object.entries({ ...LIBRARIES, ...LATE_LIBRARIES }).map(([name, file]) => ({ in: name, out: file })),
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
  writeLateTables();
  await writePrograms();
  writeNotices(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
  writeFileSync(fromRoot('dist/extension-page.md'), extensionPage(fromRoot()));
  runTool('typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
  // Shows that the build runs, and leaves its compiled code for this Node.
  runCommand(process.execPath, ['dist/cli.js', 'diagnose', 'media/samples/simulated-economy.csv'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

async function writePrograms(): Promise<void> {
  const engine = fromRoot('dist/engine.js');
  const source = inAscii(readFileSync(engine, 'utf8'));
  writeFileSync(engine, source);
  const digest = createHash('sha256').update(source).digest('hex').slice(0, 12);
  const write = (program: string): Promise<BuildResult> =>
    build({
      ...SHARED,
      ...FOR_NODE,
      entryPoints: { [program]: 'src/launch/main.ts' },
      outdir: 'dist',
      define: { PROGRAM: JSON.stringify(program), ENGINE_DIGEST: JSON.stringify(digest) },
      banner: { js: program === 'cli' ? '#!/usr/bin/env node' : '' },
    });
  await Promise.all(['cli', 'worker', 'pool'].map(write));
  chmodSync(fromRoot('dist/cli.js'), 0o755);
}

/** So that it is read without decoding. esbuild has escaped all but patterns, in which an escape means the same. */
function inAscii(source: string): string {
  return source.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

void main();

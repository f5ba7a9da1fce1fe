// Writes dist/: the extension, its worker and webview, the CLI, and the library with its type declarations.
import { build, type BuildOptions } from 'esbuild';
import { chmodSync, rmSync } from 'node:fs';
import { runTool } from './commands';
import { writeNotices } from './notices';
import { fromRoot } from './paths';

const SHARED = { absWorkingDir: fromRoot(), bundle: true, metafile: true, logLevel: 'warning' } satisfies BuildOptions;

async function main(): Promise<void> {
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  const bundles = await Promise.all([
    build({
      ...SHARED,
      entryPoints: {
        extension: 'src/extension/main.ts',
        worker: 'src/worker/main.ts',
        pool: 'src/pool/main.ts',
        cli: 'src/cli/main.ts',
        index: 'src/index.ts',
      },
      outdir: 'dist',
      platform: 'node',
      target: 'node20',
      external: ['vscode'],
      minifyWhitespace: true,
      minifySyntax: true,
    }),
    build({
      ...SHARED,
      entryPoints: { main: 'webview/main.ts', panel: 'media/panel.css' },
      outdir: 'dist/webview',
      target: 'es2022',
      minify: true,
    }),
  ]);
  chmodSync(fromRoot('dist/cli.js'), 0o755);
  // read-excel-file carries a copy of saxen inside it.
  writeNotices([...bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs)), 'node_modules/saxen/package.json']);
  runTool('typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
}

void main();

import type { BuildOptions } from 'esbuild';
import { fromRoot } from './paths';

export const BUNDLING = {
  absWorkingDir: fromRoot(),
  bundle: true,
  metafile: true,
  logLevel: 'warning',
  // Its CommonJS entry loads the rest in a way that a bundler cannot follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
} satisfies BuildOptions;

// Keeps what most runs never use out of the start of a program.
import type { Plugin } from 'esbuild';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, relative, resolve, sep } from 'node:path';
import { fromRoot } from '../paths';

/** Each is a file of its own in dist/libraries, so that only the formats that need it pay for parsing it. */
export const LIBRARIES: Record<string, string> = {
  '@e965/xlsx': 'sheetjs',
  '@e965/xlsx/dist/cpexcel.full.mjs': 'code-pages',
  '@uwdata/flechette': 'arrow',
  hyparquet: 'parquet',
  'hyparquet-compressors': 'parquet-codecs',
  fflate: 'deflate',
  fzstd: 'zstd',
  saxen: 'xml',
};

export const librariesApart: Plugin = {
  name: 'libraries-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      Object.hasOwn(LIBRARIES, path) ? { path: `./libraries/${LIBRARIES[path]}.js`, external: true } : undefined,
    ),
};

/** Imported as any module is, but read from dist/libraries only when one of their members is first used. */
export const LATE_LIBRARIES: Record<string, string> = {
  'ml-matrix': 'matrix',
  papaparse: 'csv-writer',
  '@stdlib/math-base-special-betaincinv': 'beta-quantile',
};

/** Likewise, for the quantiles of the large tables. */
const LATE_TABLES = [
  'ardl-bounds',
  'canova-hansen',
  'gregory-hansen',
  'gsadf',
  'johansen',
  'ocsb',
  'phillips-ouliaris-alpha',
  'shin',
].map((name) => `src/core/distributions/tables/${name}.json`);

export function writeLateTables(): void {
  for (const path of LATE_TABLES) writeFileSync(fromRoot('dist/libraries', basename(path)), JSON.stringify(load(path)));
}

const load = (path: string): object =>
  createRequire(__filename)(LATE_TABLES.includes(path) ? fromRoot(path) : path) as object;

function lateFileOf(path: string): string | undefined {
  if (LATE_TABLES.includes(path)) return `./libraries/${basename(path)}`;
  if (Object.hasOwn(LATE_LIBRARIES, path)) return `./libraries/${LATE_LIBRARIES[path]}.js`;
  // stdlib's other functions stay in the bundle, and set up their dozens of modules when first called.
  return path.startsWith('@stdlib/') ? path : undefined;
}

const LATE = 'late';

export const librariesOnFirstUse: Plugin = {
  name: 'libraries-on-first-use',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]|\.json$/ }, ({ path: written, resolveDir, kind }) => {
      // The bundle names its modules by these paths, so they must not tell where it was built.
      const path = written.startsWith('.')
        ? relative(fromRoot(), resolve(resolveDir, written)).replaceAll(sep, '/')
        : written;
      const isLate = kind === 'import-statement' && lateFileOf(path) !== undefined;
      return isLate ? { path, namespace: LATE } : undefined;
    });
    bundler.onResolve({ filter: /^\.\/libraries\//, namespace: LATE }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: LATE }, ({ path }) => ({
      contents: standInFor(path),
      resolveDir: fromRoot(),
    }));
  },
};

function standInFor(path: string): string {
  const loader = `let loaded; const load = () => (loaded ??= require('${lateFileOf(path)}'));`;
  if (path.startsWith('@stdlib/')) return `${loader} export default (...values) => load()(...values);`;
  // Descriptors quote the small members of a table, such as its lengths.
  const members = Object.entries(load(path)).map(([name, value]) =>
    path.endsWith('.json') && name !== 'quantiles'
      ? `${name}: ${JSON.stringify(value)}`
      : `get ${name}() { return load().${name}; }`,
  );
  return `${loader} module.exports = { ${members.join()} };`;
}

/** stdlib's tracing would load Node's terminal and network modules. */
export const withoutTracing: Plugin = {
  name: 'without-tracing',
  setup(bundler) {
    bundler.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'silent' }));
    bundler.onLoad({ filter: /./, namespace: 'silent' }, () => ({ contents: 'module.exports = () => () => {};' }));
  },
};

/** Importing a module of the core only defines things, so one whose exports are not used need not be set up. */
export const coreWithoutSideEffects: Plugin = {
  name: 'core-without-side-effects',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, resolveDir }) => {
      const file = ['.ts', '/index.ts']
        .map((ending) => resolve(resolveDir, path + ending))
        .find((own) => existsSync(own));
      return file?.startsWith(fromRoot('src/core')) ? { path: file, sideEffects: false } : undefined;
    }),
};

/** Otherwise each module would ask the editor for its API, and copy the hundreds of members, during activation. */
export const editorApiOnce: Plugin = {
  name: 'editor-api-once',
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'api' ? { path, external: true } : { path, namespace: 'api' },
    );
    bundler.onLoad({ filter: /./, namespace: 'api' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

// Keeps what most runs never use out of the start of a program.
import type { Plugin } from 'esbuild';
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

const FIRST_CALL = 'first-call';

/** A special function of stdlib sets up dozens of modules, so it does so when it is first called. */
export const specialFunctionsOnFirstCall: Plugin = {
  name: 'special-functions-on-first-call',
  setup(bundler) {
    bundler.onResolve({ filter: /^@stdlib\// }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: FIRST_CALL } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: FIRST_CALL }, ({ path }) => ({
      contents: `let loaded; export default (...values) => (loaded ??= require('${path}'))(...values);`,
      resolveDir: fromRoot(),
    }));
    // Their tracing would load Node's terminal and network modules.
    bundler.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'silent' }));
    bundler.onLoad({ filter: /./, namespace: 'silent' }, () => ({ contents: 'module.exports = () => () => {};' }));
  },
};

import type { Plugin } from 'esbuild';

/** Loaded by `import()`. Each is a file in dist/libraries, so that only the formats that need it pay for parsing it. */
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

/** stdlib's tracing would load Node's terminal and network modules. */
export const withoutTracing: Plugin = {
  name: 'without-tracing',
  setup(bundler) {
    bundler.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'silent' }));
    bundler.onLoad({ filter: /./, namespace: 'silent' }, () => ({ contents: 'module.exports = () => () => {};' }));
  },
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

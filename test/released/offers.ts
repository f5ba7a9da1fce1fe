// What a checkout offers its users. The same code reads a release, to pin it, and the working tree, to check it.
import { buildSync } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { exportedTypes } from './exported-types';

const FILES = {
  MACRO: fromRoot('test/fixtures/reference/macrodata.csv'),
  PAIR: fromRoot('media/samples/simulated-price-band.csv'),
  NILE: fromRoot('test/fixtures/reference/nile.csv'),
};
const PAIR_COLUMNS = ['log_price_inland', 'log_price_port'];
const MOST_PINNED_COLUMNS = 12;
const DIAGNOSE = 'diagnose MACRO --columns=log_realgdp,log_realcons,infl --pairs=all';
/** Whether these are there depends on what was found, so only the exported types pin them. */
const DEPENDS_ON_FINDINGS =
  /^(system|references)\.|\.(break|outliers\[\])\.|evidence\[\]\.(details|options)\.|pValueBound/;

/** Bundles the command line and the library of the checkout at `root` into `folder`, and loads them. */
export function loadProduct(root, folder) {
  // Where `execute` is, now or in 0.2.0.
  const commands = ['src/cli/execute.ts', 'src/cli/commands.ts'].find((path) => existsSync(join(root, path)));
  const entryPoints = { commands, library: 'src/index.ts', pool: 'src/pool/main.ts' };
  buildSync({ absWorkingDir: root, entryPoints, outdir: folder, bundle: true, platform: 'node' });
  const load = createRequire(join(folder, 'commands.js'));
  const { execute } = load('./commands.js');
  return {
    root,
    manifest: JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')),
    library: load('./library.js'),
    tsdiag: (line) => execute(line.split(' ').map((word) => FILES[word] ?? word)),
  };
}

/** Each gives the names of one kind of thing, with the values that each name allows. */
export const OFFERS = {
  commands: ({ manifest }) => namesOnly(manifest.contributes.commands.map(({ command }) => command)),

  settings: ({ manifest }) =>
    Object.fromEntries([manifest.contributes.configuration].flat().flatMap((section) => settingsIn(section))),

  methods: ({ library }) =>
    Object.fromEntries(
      library
        .methods()
        .flatMap(({ id, columns, options }) => [
          [id, columnCounts(columns)],
          ...Object.entries(options).map(([name, spec]) => [`${id}.${name}`, valuesOf(spec)]),
        ]),
    ),

  'library values': ({ library, manifest }) => ({
    ...Object.fromEntries(Object.entries(library).map(([name, value]) => [name, [typeof value]])),
    'package.json bin': Object.keys(manifest.bin),
    'package.json exports': Object.keys(manifest.exports),
  }),

  'library types': ({ root }) => exportedTypes(root),

  'fields of diagnose': (product) => diagnosisFields(product, `${DIAGNOSE} --json`),

  async 'fields of run'(product) {
    const fields = {};
    for (const { id, columns } of product.library.methods()) {
      const line = `run ${id} PAIR --columns=${PAIR_COLUMNS.slice(0, columns.min)} --json`;
      // A method that cannot run on the sample has no fields, which fails the check only if it had some.
      const { stdout } = await product.tsdiag(line);
      if (stdout) fields[id] = fieldsOf(JSON.parse(stdout)).filter((field) => field !== 'pValueBound');
    }
    return fields;
  },

  'fields of read': async (product) => namesOnly(fieldsOf(JSON.parse(await outputOf(product, 'read MACRO --json')))),

  'fields of stationary': async (product) =>
    namesOnly(fieldsOf(JSON.parse(await outputOf(product, 'stationary MACRO --json')))),

  async 'fields of battery'(product) {
    const lines = ['battery NILE --columns=volume --json', `battery PAIR --columns=${PAIR_COLUMNS} --json`];
    const fields = await Promise.all(lines.map(async (line) => fieldsOf(JSON.parse(await outputOf(product, line)))));
    return namesOnly(fields.flat().filter((field) => !/\.(details|options)\.|pValueBound/.test(field)));
  },

  'fields of methods': async (product) =>
    Object.fromEntries(
      JSON.parse(await outputOf(product, 'methods --json')).map(({ options, ...method }) => [
        method.id,
        fieldsOf({ ...method, options: Object.values(options) }).filter((field) => !/(choices|keywords)\./.test(field)),
      ]),
    ),

  'fields of the JSON report': (product) => diagnosisFields(product, `${DIAGNOSE} --format=json`),

  'columns of the CSV report': async (product) =>
    namesOnly((await outputOf(product, `${DIAGNOSE} --format=csv`)).split('\n')[0].split(',')),
};

/** Those of `lines` that the product does not understand. Input that a flag makes unusable is no such case. */
export async function refusedLines({ tsdiag }, lines) {
  const refused = [];
  for (const line of lines) {
    const { exitCode, stderr } = await tsdiag(line);
    if (exitCode === 2 || stderr.includes('unexpected failure')) refused.push(`${line}: ${stderr}`);
  }
  return refused;
}

export async function outputOf({ tsdiag }, line) {
  const { exitCode, stdout, stderr } = await tsdiag(line);
  if (exitCode !== 0) throw new Error(`${line}: ${stderr}`);
  return stdout;
}

const namesOnly = (names) => Object.fromEntries(names.map((name) => [name, []]));

function settingsIn({ properties = {} }, prefix = '') {
  return Object.entries(properties).flatMap(([name, schema]) => [
    [prefix + name, schema.enum ?? [schema.type].flat().map((type) => `<${type}>`)],
    ...settingsIn(schema, `${prefix}${name}.`),
  ]);
}

function columnCounts({ min, max }) {
  return Array.from({ length: Math.min(max, MOST_PINNED_COLUMNS) - min + 1 }, (_, i) => `on ${min + i}`);
}

function valuesOf({ type, choices, keywords }) {
  const kinds = { choice: [], number: ['<integer>', '<number>'] }[type] ?? [`<${type}>`];
  return [...Object.keys({ ...choices, ...keywords }), ...kinds];
}

async function diagnosisFields(product, line) {
  const fields = fieldsOf(JSON.parse(await outputOf(product, line)));
  return namesOnly(fields.filter((field) => !DEPENDS_ON_FINDINGS.test(field)));
}

/** The path of every field, as in `series[].name`. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (value === null || typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([name, inner]) => {
    const field = path ? `${path}.${name}` : name;
    return [field, ...fieldsOf(inner, field)];
  });
}

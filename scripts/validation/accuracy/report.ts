// Measures each test's size and power by simulation, and writes that table of docs/accuracy.md: `npm run accuracy`.
import { attempt, InputError } from '../../../src/core/errors';
import { markdownTable, writeSection } from '../../docs/generated';
import { runJobs } from '../../parallel';
import { correlatedNull, rejections, SHOCK_FILTERS, type Filter } from './correlated-shocks';
import { TEST_DESIGNS } from './designs';
import type { TestDesign } from './designs/design';
import { samplesFor, sizeAndPower } from '../measure';

const LENGTHS = [100, 300, 1000];
const CORRELATED_LENGTH = 300;
const SEED = 2026;

/** A costly method runs with the options that cut its cost in the unit tests, and the table shows them. */
const designs = TEST_DESIGNS.map((design) => ({ ...design, options: { ...design.options, ...design.quick?.options } }));

/** A design with a length of its own is measured at that length alone, under the nearest heading. */
function lengthUnder(heading: number, { n }: TestDesign): number | undefined {
  if (n === undefined) return heading;
  const distance = (length: number): number => Math.abs(Math.log(length / n));
  return LENGTHS.every((other) => distance(other) >= distance(heading)) ? n : undefined;
}

function cell(design: TestDesign, heading: number, seed: number): string {
  const n = lengthUnder(heading, design);
  const rates = n && attempt(() => sizeAndPower(design, { n, replications: samplesFor(design), seed }));
  if (!rates || rates instanceof InputError) return '–';
  return `${Math.round(100 * rates.size)} / ${Math.round(100 * rates.power)}${n === heading ? '' : ` (T = ${n})`}`;
}

/** From this size on, the cell also says how often no warning comes with the rejection. */
const TOO_OFTEN = 10;

function correlatedCell(design: TestDesign, filter: Filter, seed: number): string {
  const process = correlatedNull(design, filter);
  const experiment = { n: design.n ?? CORRELATED_LENGTH, replications: samplesFor(design), seed };
  const rates = process && attempt(() => rejections(design, process, experiment));
  if (!rates || rates instanceof InputError) return '–';
  const [all, silent] = [rates.all, rates.silent].map((fraction) => Math.round(100 * fraction));
  return all < TOO_OFTEN ? `${all}` : `${all} (${silent})`;
}

const jobs = designs.flatMap((design, i) => [
  ...LENGTHS.map((heading) => () => cell(design, heading, SEED + i)),
  ...Object.values(SHOCK_FILTERS).map((filter) => () => correlatedCell(design, filter, SEED + i)),
]);

const MEASURES = [...LENGTHS.map((n) => `T = ${n}`), ...Object.keys(SHOCK_FILTERS).map((name) => `Size, ${name}`)];

runJobs(__filename, jobs, (cells) => {
  const rows = designs.map((design, i) => [
    `\`${[design.method, ...Object.entries(design.options).map((option) => option.join('='))].join(' ')}\``,
    design.label,
    samplesFor(design).toLocaleString('en-US'),
    ...cells.slice(i * MEASURES.length, (i + 1) * MEASURES.length),
  ]);
  const headings = ['Test', 'Null; alternative', 'Samples', ...MEASURES];
  writeSection('accuracy.md', 'tests', markdownTable(headings, rows));
  console.log('Wrote the table of single tests to docs/accuracy.md.');
});

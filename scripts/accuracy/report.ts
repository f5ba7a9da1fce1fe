// Measures error rates by simulation and writes the tables of docs/accuracy.md.
import { markdownTable, writeSection } from '../docs/generated';
import { TEST_DESIGNS } from './designs';
import { PAIR_KINDS, SERIES_KINDS } from './kinds';
import { pairRates, seriesRates, sizeAndPower, type Experiment } from './measure';

const LENGTHS = [100, 300, 1000];
const SEED = 2026;

/** One row per design, with a cell of percentages for each length. */
function write<Design>(
  section: string,
  headings: string[],
  designs: Design[],
  describe: (design: Design) => string[],
  measure: (design: Design, experiment: Experiment) => Record<string, number>,
  replications: number,
): void {
  const rows = designs.map((design, i) => {
    const cells = LENGTHS.map((n) => Object.values(measure(design, { n, replications, seed: SEED + i })));
    return [...describe(design), ...cells.map((rates) => rates.map((rate) => Math.round(100 * rate)).join(' / '))];
  });
  writeSection('accuracy.md', section, markdownTable([...headings, ...LENGTHS.map((n) => `T = ${n}`)], rows));
  console.log(`Wrote the table of ${section}.`);
}

write(
  'tests',
  ['Test', 'Null; alternative'],
  TEST_DESIGNS,
  ({ method, options, label }) => [
    `\`${[method, ...Object.entries(options).map((o) => o.join('='))].join(' ')}\``,
    label,
  ],
  sizeAndPower,
  2000,
);
write(
  'series',
  ['Process', 'Truth'],
  SERIES_KINDS,
  (kind) => [kind.label, `${kind.stationarity}, ${kind.linearity}`],
  seriesRates,
  1000,
);
write('pairs', ['Pair', 'Truth'], PAIR_KINDS, (kind) => [kind.label, kind.relation], pairRates, 1000);

// Measures how often the verdicts are right, beside textbook practice, and writes those tables of docs/accuracy.md:
// `npm run scorecard`.
import { range } from '../../../src/core/numerics/vector';
import { markdownTable, writeSection } from '../../docs/generated';
import { runJobs } from '../../parallel';
import {
  FAINT_PAIR_KINDS,
  FAINT_SERIES_KINDS,
  LIFELIKE_PAIR_KINDS,
  PAIR_KINDS,
  SERIES_KINDS,
  type PairKind,
  type SeriesKind,
} from './kinds';
import { lifelikeRate } from './lifelike';
import { LIFELIKE_KINDS } from './lifelike-kinds';
import { calibrationTable, FITTED_FORMS, formTable, HELD_OUT_FORMS, outcomesOf, type Outcome } from './random-forms';
import { calibration, pairRates, PROCEDURES, seriesRates, type Rates } from './score';
import { UNSEEN_PAIR_KINDS, UNSEEN_SERIES_KINDS } from './unseen-kinds';
import { WIDE_FILES, wideDiscoveries } from './wide';

/** Not among the seeds on which the rules were shaped. */
const SEED = 7_000_000;

const SAMPLES = new Map([
  [100, 200],
  [300, 800],
  [1000, 200],
]);
const LENGTHS = [...SAMPLES.keys()];

/** The length for which the targets are set, and at which textbook practice is shown kind by kind. */
const USUAL = 300;

/** Textbook practice is far enough behind for fewer samples to show it. */
const TEXTBOOK_SAMPLES = 200;

type Kind = SeriesKind | PairKind;
type Procedure = keyof typeof PROCEDURES;

const ALL_PAIR_KINDS = [...PAIR_KINDS, ...LIFELIKE_PAIR_KINDS];

const SECTIONS: Record<string, Kind[]> = {
  series: SERIES_KINDS,
  pairs: ALL_PAIR_KINDS,
  'unseen-series': UNSEEN_SERIES_KINDS,
  'unseen-pairs': UNSEEN_PAIR_KINDS,
  'faint-series': FAINT_SERIES_KINDS,
  'faint-pairs': FAINT_PAIR_KINDS,
};

const cells = Object.values(SECTIONS)
  .flat()
  .flatMap((kind, i) =>
    LENGTHS.flatMap((n) =>
      (['diagnose', 'textbook'] as const).map((procedure) => ({ kind, n, procedure, seed: SEED + 10_000 * i + n })),
    ),
  );

const jobs = cells.map(({ kind, n, procedure, seed }) => (): Rates => {
  const experiment = { n, seed, replications: (procedure === 'diagnose' && SAMPLES.get(n)) || TEXTBOOK_SAMPLES };
  const { series, pair } = PROCEDURES[procedure];
  return 'relation' in kind ? pairRates(kind, experiment, pair) : seriesRates(kind, experiment, series);
});

const LIFELIKE_SAMPLES = 600;

const lifelikeJobs = LIFELIKE_KINDS.map((kind, i) => (): Rates => {
  const right = lifelikeRate(kind, { seed: 2 * SEED + i, replications: LIFELIKE_SAMPLES });
  return { right, wrong: 1 - right, flagged: 0 };
});

function lifelikeTable(rates: Rates[]): string {
  return markdownTable(
    ['Process', 'T', 'What must be found', 'Right'],
    LIFELIKE_KINDS.map(({ label, n, checks }, i) => [
      label,
      String(n),
      Object.keys(checks).join('; '),
      (100 * rates[i].right).toFixed(0),
    ]),
  );
}

const WIDE_SAMPLES = 10;

/** `right` is the fraction of the planted pairs that is found, and `wrong` that of the discoveries which is false. */
const wideJobs = WIDE_FILES.map((file, i) => (): Rates => {
  const runs = range(1, WIDE_SAMPLES).map((run) => wideDiscoveries(file, 3 * SEED + 100 * i + run));
  const [found, others] = (['found', 'others'] as const).map((key) => runs.reduce((total, run) => total + run[key], 0));
  return { right: found / WIDE_SAMPLES / file.planted, wrong: others / (found + others), flagged: 0 };
});

function wideTable(rates: Rates[]): string {
  return markdownTable(
    ['File', 'Planted pairs found', 'False share of discoveries'],
    WIDE_FILES.map(({ columns, rows, planted, market }, i) => [
      `${columns} prices × ${rows} rows, ${planted} pairs, ${market > 0 ? 'a' : 'no'} market factor`,
      ...[rates[i].right, rates[i].wrong].map((rate) => (100 * rate).toFixed(0)),
    ]),
  );
}

function confidenceTable(kinds: Kind[], rates: Lookup): string {
  const rows = (['high', 'medium', 'low'] as const).map((grade) => [
    `\`${grade}\``,
    ...LENGTHS.map((n) => {
      const { given, right } = calibration(
        kinds.map((kind) => rates(kind, n, 'diagnose')),
        grade,
      );
      return `${(100 * right).toFixed(1)} (${(100 * given).toFixed(0)})`;
    }),
  ]);
  return markdownTable(['Right (share given)', ...LENGTHS.map((n) => `T = ${n}`)], rows);
}

type Lookup = (kind: Kind, n: number, procedure: Procedure) => Rates;

function truthOf(kind: Kind): string {
  if ('relation' in kind) return kind.relation;
  return [kind.stationarity, kind.linearity === 'nonlinear' ? 'nonlinear' : []].flat().join(', ');
}

function kindTable(kinds: Kind[], rates: Lookup): string {
  const show = ({ right, wrong, flagged }: Rates): string =>
    [right, wrong, flagged].map((rate) => Math.round(100 * rate)).join(' / ');
  return markdownTable(
    ['Process', 'Truth', ...LENGTHS.map((n) => `T = ${n}`), `Textbook, T = ${USUAL}`],
    kinds.map((kind) => [
      kind.label,
      truthOf(kind),
      ...LENGTHS.map((n) => show(rates(kind, n, 'diagnose'))),
      show(rates(kind, USUAL, 'textbook')),
    ]),
  );
}

function summaryTable(rates: Lookup): string {
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const worst = (values: number[]): number => Math.max(...values);
  const linear = SERIES_KINDS.filter(({ linearity }) => linearity === 'linear');
  const unrelated = ALL_PAIR_KINDS.filter(({ relation }) => relation === 'none');
  // Textbook practice has no word for a break, a changing variance, an explosion, a curve or a dated shift.
  const nameable = SERIES_KINDS.filter(({ stationarity }) =>
    ['stationary', 'trend-stationary', 'unit-root'].includes(stationarity),
  );
  const nameablePairs = ALL_PAIR_KINDS.filter(
    ({ relation, shiftAt }) => ['none', 'linear'].includes(relation) && shiftAt === undefined,
  );
  const measures: [string, Kind[], 'right' | 'wrong' | 'flagged', typeof mean][] = [
    ['Series right', SERIES_KINDS, 'right', mean],
    ['The same, kinds that textbook practice can name', nameable, 'right', mean],
    ['Series wrong', SERIES_KINDS, 'wrong', mean],
    ['Linear series called nonlinear', linear, 'flagged', mean],
    ['The same, worst kind', linear, 'flagged', worst],
    ['Pairs right', ALL_PAIR_KINDS, 'right', mean],
    ['The same, kinds that textbook practice can name', nameablePairs, 'right', mean],
    ['Pairs wrong', ALL_PAIR_KINDS, 'wrong', mean],
    ['Unrelated pairs called cointegrated', unrelated, 'flagged', mean],
    ['The same, worst kind', unrelated, 'flagged', worst],
    ['Other series right', UNSEEN_SERIES_KINDS, 'right', mean],
    ['Other pairs right', UNSEEN_PAIR_KINDS, 'right', mean],
  ];
  const rows = measures.map(([name, kinds, rate, combine]) => {
    const percent = (n: number, procedure: Procedure): string =>
      (100 * combine(kinds.map((kind) => rates(kind, n, procedure)[rate]))).toFixed(1);
    return [name, ...LENGTHS.map((n) => `${percent(n, 'diagnose')} (${percent(n, 'textbook')})`)];
  });
  return markdownTable(['Percent (textbook practice)', ...LENGTHS.map((n) => `T = ${n}`)], rows);
}

const FORM_SAMPLES = 600;

const formJobs = [...FITTED_FORMS, ...HELD_OUT_FORMS].map(
  (form, i) => () => outcomesOf(form, 4 * SEED + i, FORM_SAMPLES),
);

runJobs<Rates | Outcome[]>(__filename, [...formJobs, ...jobs, ...lifelikeJobs, ...wideJobs], (all) => {
  const outcomes = all.filter((result) => Array.isArray(result));
  const results = all.filter((result): result is Rates => !Array.isArray(result));
  writeSection('accuracy.md', 'fitted-forms', formTable(FITTED_FORMS, outcomes.slice(0, FITTED_FORMS.length)));
  writeSection('accuracy.md', 'held-out-forms', formTable(HELD_OUT_FORMS, outcomes.slice(FITTED_FORMS.length)));
  writeSection('accuracy.md', 'probabilities', calibrationTable(outcomes.flat()));
  const rates: Lookup = (kind, n, procedure) =>
    results[cells.findIndex((cell) => cell.kind === kind && cell.n === n && cell.procedure === procedure)];
  for (const [section, kinds] of Object.entries(SECTIONS))
    writeSection('accuracy.md', section, kindTable(kinds, rates));
  writeSection('accuracy.md', 'lifelike', lifelikeTable(results.slice(jobs.length)));
  writeSection(
    'accuracy.md',
    'confidence',
    confidenceTable([...SERIES_KINDS, ...UNSEEN_SERIES_KINDS, ...FAINT_SERIES_KINDS], rates),
  );
  writeSection(
    'accuracy.md',
    'pair-confidence',
    confidenceTable([...ALL_PAIR_KINDS, ...UNSEEN_PAIR_KINDS, ...FAINT_PAIR_KINDS], rates),
  );
  writeSection('accuracy.md', 'wide', wideTable(results.slice(-wideJobs.length)));
  const summary = summaryTable(rates);
  writeSection('accuracy.md', 'summary', summary);
  console.log(summary);
});

// A dataset cut to a range of dates and transformed. Its rows stay as they are, with NaN where no value is left.
import { attempt, InputError, UsageError } from '../core/errors';
import { resolveOptions, type ValuesOf } from '../core/methods/framework/options';
import { SAMPLE_OPTIONS, transformedName } from '../core/methods/framework/sample-options';
import { mean, toUnitRange } from '../core/numerics/vector';
import { rowAtDate, rowsThroughDate, seasonalPeriods } from '../input/calendar';
import { rowCountOf, type Dataset, type Series } from '../input/dataset';
import { checkedDataset } from '../input/from-columns';
import { rowsWhere } from '../input/table/table';
import type { Analysis } from '../protocol';
import type { RowLabel } from '../report/format';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';

type SampleChoice = ValuesOf<typeof SAMPLE_OPTIONS>;

/** A range of dates and a transformation, as the flags of the command line. */
export type SampleOptions = Partial<Omit<SampleChoice, 'from' | 'to'> & Record<'from' | 'to', string | number>>;

/** A change across more missing values than this is not the change of one period. */
const LONGEST_BRIDGED_GAP = 3;

/** Without `columns`, one that cannot be transformed is left out with a note. */
export function prepared<Data extends Dataset>(
  dataset: Data,
  given: Partial<Record<keyof SampleChoice, unknown>>,
  columns?: string[],
): Data {
  const { transform, season, from, to } = given;
  const choice = resolveOptions('the sample', SAMPLE_OPTIONS, { transform, season, from, to });
  if (choice.transform === 'none' && choice.from === '' && choice.to === '') return dataset;
  const [first, end] = rowRange(dataset, choice);
  const period = choice.season === 'auto' ? seasonalPeriods(dataset.time)?.at(0) : choice.season;
  const label = rowLabelOf(dataset);

  const results = (columns ? selectSeries(dataset, columns) : dataset.series).map((series) =>
    attempt((): Series => {
      const values = series.values.slice().fill(NaN, 0, first).fill(NaN, end);
      return { ...series, values: transformed({ ...series, values }, choice.transform, period, label) };
    }),
  );
  const refusals = results.filter((result) => result instanceof InputError);
  if (refusals.length > (columns ? 0 : results.length - 1)) throw refusals[0];
  const notes = [
    ...(choice.transform === 'none'
      ? []
      : [`Each series y was replaced by ${transformedName('y', choice.transform)}.`]),
    ...(first > 0 || end < rowCountOf(dataset) ? [`Only ${label(first)} to ${label(end - 1)} is used.`] : []),
    ...refusals.map(({ message }) => `${message} It is left out.`),
  ];
  return {
    ...dataset,
    series: results.filter((result): result is Series => !(result instanceof InputError)),
    notes: [...notes, ...dataset.notes],
  };
}

/** For the library: the caller's data, checked and prepared, and the options that are left. */
export function preparedAsAsked<Data extends Dataset, Options extends SampleOptions & { columns?: string[] }>(
  given: Data,
  options: Options | undefined,
): [Data, Omit<Options, keyof SampleOptions>] {
  const { transform, season, from, to, ...rest } = options ?? ({} as Options);
  if (rest.columns !== undefined && !Array.isArray(rest.columns))
    throw new UsageError('The columns must be an array of names.');
  return [prepared(checkedDataset(given), { transform, season, from, to }, rest.columns), rest];
}

/** Only the columns of an analysis, under the names that their transformation gives them. */
export function preparedColumns<Data extends Dataset>(dataset: Data, analysis: Analysis): Data {
  const { columns, transform } = analysis;
  const data = prepared(dataset, analysis, columns);
  return {
    ...data,
    series: selectSeries(data, columns).map((own) => ({ ...own, name: transformedName(own.name, transform) })),
  };
}

/** The first row, and the row after the last. */
function rowRange(dataset: Dataset, { from, to }: SampleChoice): [number, number] {
  const [{ time }, count] = [dataset, rowCountOf(dataset)];
  const byNumber = (text: string): number => (/^[1-9]\d*$/.test(text) ? Number(text) : -1);
  const first = from === '' ? 0 : time ? rowAtDate(time, from) : byNumber(from) - 1;
  const end = to === '' ? count : time ? rowsThroughDate(time, to) : Math.min(byNumber(to), count);
  if (first >= 0 && first < end) return [first, end];
  const label = rowLabelOf(dataset);
  const allowed = time ? `dates from ${label(0)} to ${label(count - 1)}` : `numbers of observations from 1 to ${count}`;
  throw new InputError(
    `There is no observation from "${from || 'the start'}" to "${to || 'the end'}". Give ${allowed}.`,
  );
}

function transformed(
  series: Series,
  transform: SampleChoice['transform'],
  period: number | undefined,
  label: RowLabel,
): Float64Array {
  const { name, values } = series;
  switch (transform) {
    case 'none':
      return values;
    case 'log':
      return logs(series, label);
    case 'diff':
      return changes(values);
    case 'diff2':
      return changes(changes(values));
    case 'log-diff':
      return changes(logs(series, label));
    case 'seasonal-diff':
      if (!period) throw new InputError(`The dates give "${name}" no seasonal period. Set "Season" (--season).`);
      return values.map((value, row) => value - (values[row - period] ?? NaN));
    case 'detrend':
      return aroundLine(values);
  }
}

function logs({ name, values }: Series, label: RowLabel): Float64Array {
  const row = values.findIndex((value) => value <= 0);
  if (row >= 0) throw new InputError(`"${name}" has no log: it is ${values[row]} at ${label(row)}.`);
  return values.map(Math.log);
}

const presentRows = (values: Float64Array): Uint32Array =>
  rowsWhere(values.length, (row) => !Number.isNaN(values[row]));

/** From the value before, so that a holiday costs one change and not two. */
function changes(values: Float64Array): Float64Array {
  const rows = presentRows(values);
  const stride = rows.reduce((least, row, i) => (i > 0 ? Math.min(least, row - rows[i - 1]) : least), Infinity);
  const result = new Float64Array(values.length).fill(NaN);
  for (let i = 1; i < rows.length; i++) {
    const step = rows[i] - rows[i - 1];
    if (step === stride || (stride === 1 && step <= 1 + LONGEST_BRIDGED_GAP))
      result[rows[i]] = values[rows[i]] - values[rows[i - 1]];
  }
  return result;
}

function aroundLine(values: Float64Array): Float64Array {
  const rows = presentRows(values);
  const { values: y, centre, scale } = toUnitRange(Float64Array.from(rows, (row) => values[row]));
  const middle = mean(Float64Array.from(rows));
  const sumOf = (term: (time: number, i: number) => number): number =>
    rows.reduce((sum, row, i) => sum + term(row - middle, i), 0);
  const slope = (scale * sumOf((time, i) => time * y[i])) / (sumOf((time) => time * time) || 1);
  return values.map((value, row) => value - centre - slope * (row - middle));
}

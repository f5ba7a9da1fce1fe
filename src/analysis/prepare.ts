// A dataset cut to a range of dates and transformed. Its rows stay as they are, with NaN where no value is left.
import { attempt, InputError, UsageError } from '../core/errors';
import { resolveOptions, type ValuesOf } from '../core/methods/framework/options';
import { SAMPLE_OPTIONS, transformedName, type Transform } from '../core/methods/framework/sample-options';
import { offeredCycles } from '../core/seasonal-cycles';
import {
  axisOver,
  clockOf,
  fitTransform,
  presentIn,
  type Clock,
  type Operation,
  type RowAxis,
} from '../core/transform';
import { rowAtDate, rowsThroughDate, seasonalPeriods } from '../input/calendar';
import { rowCountOf, type Dataset, type Series } from '../input/dataset';
import { checkedDataset } from '../input/from-columns';
import type { Analysis } from '../protocol';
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
  const label = rowLabelOf(dataset);

  const results = (columns ? selectSeries(dataset, columns) : dataset.series).map((series) =>
    attempt((): Series => {
      const values = series.values.slice().fill(NaN, 0, first).fill(NaN, end);
      return { ...series, values: transformed({ ...series, values }, choice, dataset) };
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

function transformed(series: Series, { transform, season }: SampleChoice, dataset: Dataset): Float64Array {
  const { name, values } = series;
  const axis = axisOver({ first: 0, last: values.length - 1 }, dataset.time?.stamps);
  const row = transform.startsWith('log') ? values.findIndex((value) => value <= 0) : -1;
  if (row >= 0) throw new InputError(`"${name}" has no log: it is ${values[row]} at ${rowLabelOf(dataset)(row)}.`);
  const seasonalDifference = (): Operation => {
    const clock = season === 'auto' ? seasonalClock(dataset, axis) : ({ by: 'position', period: season } as const);
    if (!clock) throw new InputError(`The dates give "${name}" no seasonal period. Set "Season" (--season).`);
    return { kind: 'seasonal-diff', clock };
  };
  const operations: Record<Transform, Parameters<typeof fitTransform>[0]> = {
    none: [],
    log: [{ kind: 'log' }],
    diff: [differenceFor],
    diff2: [differenceFor, differenceFor],
    'log-diff': [{ kind: 'log' }, differenceFor],
    'seasonal-diff': [seasonalDifference],
    detrend: [{ kind: 'subtract', parts: [{ kind: 'mean', degree: 1, breaks: [] }], rounds: 1 }],
  };
  return fitTransform(operations[transform], values, axis).values;
}

/** A holiday costs one difference and not two, and a quarterly series in a monthly table has one every three rows. */
function differenceFor(y: Float64Array): Operation {
  const rows = presentIn(y);
  const stride = rows.reduce((least, row, i) => (i > 0 ? Math.min(least, row - rows[i - 1]) : least), y.length);
  return stride > 1
    ? { kind: 'seasonal-diff', clock: { by: 'position', period: stride } }
    : { kind: 'diff', bridged: LONGEST_BRIDGED_GAP };
}

/** By the calendar where it has that season, so that a holiday without a row does not shift it. */
function seasonalClock({ time }: Dataset, axis: RowAxis): Clock | undefined {
  const period = seasonalPeriods(time)?.at(0);
  if (period === undefined) return undefined;
  const cycle = offeredCycles(axis.rows, time?.stamps)?.find((own) => own.period === period && !own.isSmooth);
  return cycle ? clockOf(cycle, axis) : { by: 'position', period };
}

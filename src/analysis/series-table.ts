// Series as a CSV table: a column of dates or of numbers from 1, and a column for each.
import Papa from 'papaparse';
import { periodLabel } from '../input/calendar';
import { DAY } from '../input/cells/dates';
import { rowCountOf, type Dataset, type Series, type TimeAxis } from '../input/dataset';
import { inSpreadsheet } from '../report/escape';
import type { RowLabel } from '../report/format';
import type { StationaryDataset } from './make-stationary';

/** Subtraction leaves noise in the digits beyond these. */
const DIGITS = 12;

export function seriesTable(dataset: Dataset, dateOf?: RowLabel): string {
  const { series, time } = dataset;
  const label = dateOf ?? (time ? datesOf(time) : (row) => String(row + 1));
  const names = series.map(({ name }) => inSpreadsheet(name.replace(/\s+/g, ' ')));
  const header = Papa.unparse([[timeName(time !== null, names), ...names]]);
  const lines = Array.from({ length: rowCountOf(dataset) }, (_, row) =>
    [label(row), ...series.map(({ values }) => (Number.isNaN(values[row]) ? '' : values[row]))].join(','),
  );
  return [header, ...lines].join('\n');
}

export function withoutRoundingNoise(series: Series): Series {
  return { ...series, values: series.values.map((value) => Number(value.toPrecision(DIGITS))) };
}

/** A column that needed no step keeps every digit. */
export function stationaryTable(dataset: StationaryDataset): string {
  const series = dataset.series.map((own) => (own.recipe.length > 0 ? withoutRoundingNoise(own) : own));
  return seriesTable({ ...dataset, series });
}

/** A name for the first column that none of the others has. */
export function timeName(isDated: boolean, taken: string[]): string {
  let name = isDated ? 'date' : 't';
  while (taken.includes(name)) name += '_';
  return name;
}

/** Irregular dates keep their time of day, which may be all that tells two rows apart. */
function datesOf(time: TimeAxis): RowLabel {
  const needsTime = time.frequency === null && time.stamps.some((stamp) => stamp % DAY !== 0);
  const axis: TimeAxis = needsTime ? { ...time, frequency: 'intraday' } : time;
  return (row) => periodLabel(axis, row);
}

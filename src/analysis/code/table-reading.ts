// How a few lines of Python or R come by the values of a dataset. Every rule is tried on every cell first.
import { InputError } from '../../core/errors';
import { absolute, range, sum } from '../../core/numerics/vector';
import { DAY } from '../../input/cells/dates';
import { rowCountOf, type FileDataset } from '../../input/dataset';
import type { TableReading } from '../../report/code/script';
import { seriesTable } from '../series-table';
import { blockOf } from './block';
import { cellsOf, type SavedFile } from './cells';
import { datesOf } from './dates';
import { numbersOfSheet, numbersOfText } from './numbers';

/**
 * From the user's own file.
 *
 * @throws InputError with the reason why a few lines cannot do it, as a clause.
 */
export async function directReading(dataset: FileDataset, saved: SavedFile): Promise<TableReading> {
  const { series, time, reading } = dataset;
  if (reading.found.layout !== 'columns') throw new InputError('its series do not each have a column');
  const cells = await cellsOf(saved, reading);
  const block = blockOf(dataset, cells);
  const { skip, count, hasFooter, isNewestFirst } = block;
  const isText = cells.file.kind === 'text';
  return {
    ...{ path: saved.path, file: cells.file, skip, count, hasFooter, isNewestFirst },
    ...(isText ? numbersOfText : numbersOfSheet)(series, block),
    // Each library has its own way with a workbook's cells, which cannot be tried here.
    ...(!isText && { check: { totalSize: totalSize(dataset), firstDay: isoDay(time?.stamps[0] ?? 0) } }),
    dates: time && datesOf(time, block, isText),
  };
}

const isoDay = (stamp: number): string => new Date(stamp).toISOString().slice(0, 10);

function totalSize({ series }: FileDataset): number {
  const total = series.reduce((sizes, { values }) => sizes + sum(absolute(values.filter(Number.isFinite))), 0);
  return Number(total.toPrecision(12));
}

/** From a plain table of the same values, which is to be saved at `path`. */
export function tidyReading(dataset: FileDataset, path: string): { reading: TableReading; table: string } {
  const { series, time } = dataset;
  const dateOf = time ? isoDates(time.stamps) : undefined;
  const rows = range(0, rowCountOf(dataset) - 1);
  const reading: TableReading = {
    path,
    file: { kind: 'text', delimiter: ',', encoding: 'UTF-8', hasByteOrderMark: false, isPadded: false },
    ...{ skip: 1, count: rows.length, hasFooter: false, isNewestFirst: false },
    columns: series.map(({ name }, i) => ({ name, index: i + 1 })),
    numbers: { missing: [''], hasDecimalComma: false, hasSigns: false },
    dates: time && dateOf ? datesOf(time, { rows, width: 1, cell: dateOf }) : null,
  };
  return { reading, table: `${seriesTable(dataset, dateOf)}\n` };
}

/** All in one form, to the day, the second or the millisecond. */
function isoDates(stamps: Float64Array): (row: number) => string {
  const areWhole = (unit: number): boolean => stamps.every((stamp) => stamp % unit === 0);
  const length = areWhole(DAY) ? 10 : areWhole(1000) ? 19 : 23;
  return (row) => new Date(stamps[row]).toISOString().replace('T', ' ').slice(0, length);
}

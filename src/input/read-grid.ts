// From a grid of cells to a dataset, whatever format the cells came in.
import { InputError } from '../core/errors';
import { aligned } from './align';
import { place, ROW_NOUNS, type Context } from './context';
import type { FileDataset } from './dataset';
import { filledWidth, type Grid } from './formats/grid';
import { findAcross, transposed } from './layouts/in-rows';
import { sectionsOf } from './layouts/side-by-side';
import { unfoldedGrid } from './layouts/year-grid';
import { describeRows } from './row-ranges';
import { locateTable } from './table/locate';
import type { Table } from './table/table';
import { timeKeys } from './table/time';
import { tracksOf } from './table/tracks';

export function readGrid(grid: Grid, context: Context): FileDataset {
  const { choices, reading, notes } = context;
  const table = inColumns(grid, context);
  const keys = timeKeys(table, context);
  const sections = choices.timeColumn === '' ? sectionsOf(table, keys) : [{ table, keys }];
  if (sections.length > 1)
    notes.push(`${sections.length} tables stand side by side. Each series follows the dates to its left.`);
  const parts = sections.map((section) => tracksOf(section.table, section.keys, context));
  const tracks = parts.flatMap((part) => part.tracks);

  const used = new Uint8Array(grid.line(grid.rowCount - 1) + 1);
  const ownLines = table.columns.slice(1).flatMap(({ line }) => line ?? []);
  for (const lines of ownLines.length > 0 ? [ownLines] : tracks.map((track) => track.lines))
    for (let i = 0; i < lines.length; i++) used[lines[i]] = 1;
  const isUsed = (row: number): boolean => used[grid.line(row)] === 1;
  const isHeader = (row: number): boolean =>
    grid.isNamed ? row === 0 : String(grid.line(row) + 1) === reading.found.headerRow;
  const rowsThat = (holds: (row: number) => boolean): string =>
    describeRows(grid.rowCount, (row) => grid.line(row), holds);
  reading.found.rows = rowsThat(isUsed);
  reading.found.skipRows = rowsThat((row) => !isUsed(row) && !isHeader(row) && filledWidth(grid, row) > 0);
  if (reading.found.skipRows)
    notes.unshift(
      `Not read as data: ${ROW_NOUNS[reading.format]}${/^\d+$/.test(reading.found.skipRows) ? '' : 's'} ${reading.found.skipRows}.`,
    );
  return aligned({ tracks, timeColumn: parts[0].timeColumn }, context);
}

/** The table with one row for each observation. */
function inColumns(grid: Grid, context: Context): Table {
  const { choices, reading } = context;
  const headerRow = chosenHeaderRow(grid, context);
  const mayRunAcross =
    choices.layout === 'rows' || (['auto', 'grid'].includes(choices.layout) && choices.headerRow !== 'none');
  const across = mayRunAcross ? findAcross(grid, headerRow, choices.layout === 'rows') : undefined;
  reading.found.layout = across ? 'rows' : 'columns';
  if (!across && choices.layout === 'rows') throw new InputError('No numeric row to test.');
  const table = across ? transposed(grid, across, context) : locateTable(grid, context, headerRow);
  const unfolded = ['auto', 'grid'].includes(choices.layout) ? unfoldedGrid(table, context) : undefined;
  if (unfolded) reading.found.layout = 'grid';
  else if (across) context.notes.push('Time runs across, so each row is read as a series.');
  return unfolded ?? table;
}

function chosenHeaderRow(grid: Grid, context: Context): number | undefined {
  const { headerRow } = context.choices;
  if (typeof headerRow !== 'number' || grid.isNamed) return undefined;
  for (let row = 0; row < grid.rowCount; row++)
    if (grid.line(row) === headerRow - 1 && filledWidth(grid, row) > 0) return row;
  throw new InputError(`The header cannot be on ${place(context, headerRow - 1)}: there is nothing there.`);
}

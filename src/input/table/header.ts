// Which of the rows above the data name its columns.
import { kindOf, fractionOf } from '../cells/cells';
import { isDate, parseTimeOfDay } from '../cells/dates';
import { letterPattern } from '../cells/letter-pattern';
import { isMissing, plainNumber } from '../cells/numbers';
import { filledWidth, rowOf, type Grid } from '../formats/grid';
import { timeWordIn } from './names';
import type { Shape } from './shape';

export interface Header {
  row: number;
  names: string[];
  /** 1 where the header has no cell for the first column, as R writes row names. */
  shift: number;
}

const HIGHEST_HEADER = 40;
const DETAIL_ABOUT_TIME = /:$|^(release|next|last|export|publi|start|end)/i;
const UNIT = letterPattern(
  String.raw`^([[(].*[)\]]|%|in .*|.*= ?100|[\p{Sc}°].{0,8}|USD|EUR|GBP|units?|percent|index|number|count|kg|g|t|m|km|cm|mm|s|ms|h|m\/s|km\/h|hPa|kWh?|MWh?|ppm|(thousands|millions|billions).*)$`,
  'i',
);

/** `top` is the first row that may be one. */
export function findHeader(
  grid: Grid,
  shape: Shape,
  top: number,
  isSkipped: (row: number) => boolean,
): Header | undefined {
  const group = rowsAbove(grid, shape.first, top, isSkipped);
  const uncommented = group.filter((row) => !grid.isComment?.(row));
  const plain = uncommented.filter((row, i) => i === 0 || !rowOf(grid, row).every(isMissing));
  const candidates = plain.map((row) => headerAt(grid, row, shape)).filter((header) => coverage(header, shape) >= 0.5);
  if (candidates.length === 0) {
    const comments = group
      .filter((row) => grid.isComment?.(row))
      .slice(-3)
      .map((row) => headerAt(grid, row, shape));
    return comments.findLast(
      (header) =>
        header.shift === 0 &&
        header.names.length === shape.width &&
        coverage(header, shape) === 1 &&
        !/^[-=_]+$|[.:]$/.test(header.names.at(-1) ?? ''),
    );
  }
  const scores = candidates.map((header) => score(header, shape));
  const best = candidates.filter((_, i) => scores[i] === Math.max(...scores));
  // Details about the export stand above the names, and details about each column below them.
  const header = best.find(({ row }) => row === plain.at(-1)) ?? best[0];
  return completed(
    header,
    plain.map((row) => headerAt(grid, row, shape)),
    shape,
  );
}

/** The unbroken run of rows nearest above the data. */
function rowsAbove(grid: Grid, first: number, top: number, isSkipped: (row: number) => boolean): number[] {
  const rows: number[] = [];
  for (let row = first - 1; row >= top && rows.length < HIGHEST_HEADER; row--) {
    if (isSkipped(row)) continue;
    if (filledWidth(grid, row) > 0) rows.unshift(row);
    else if (rows.some((below) => filledWidth(grid, below) > 1)) break;
  }
  return rows;
}

export function headerAt(grid: Grid, row: number, { first, width, numberColumns }: Shape): Header {
  const names = rowOf(grid, row).map(String);
  const lacksFirst = width > 1 && grid.width(row) === width - 1 && names.length === width - 1 && names[0] !== '';
  // Between spaces, a date and its time of day are two cells under one name.
  const isFirstUnnamed = timeWordIn(names[0])
    ? parseTimeOfDay(String(grid.cell(first, 1)))
    : width > 2 || numberColumns.includes(1);
  const shift = lacksFirst && isFirstUnnamed && !grid.isComment?.(row) ? 1 : 0;
  return { row, shift, names: shift ? ['', ...names] : names };
}

function coverage({ names }: Header, { numberColumns, width }: Shape): number {
  const columns = numberColumns.length > 0 ? numberColumns : [width - 1];
  return fractionOf(columns, (column) => Boolean(names[column]) && !/^[-=_:]+$/.test(names[column]));
}

/** The weights rank what speaks for a row: words above all, then a name for the dates, and so on. */
function score(header: Header, shape: Shape): number {
  const names = shape.numberColumns.map((column) => header.names[column] ?? '');
  const overDates = header.names[shape.dateColumn ?? -1] ?? '';
  const namesTime = timeWordIn(overDates) !== undefined && !DETAIL_ABOUT_TIME.test(overDates);
  const areWords =
    fractionOf(names, (name) => kindOf(name) === 'word' || (Number.isNaN(plainNumber(name)) && !isDate(name))) > 0.5;
  return (
    8 * Number(areWords) +
    4 * Number(namesTime) +
    3 * Number(coverage(header, shape) === 1) +
    2 * Number(fractionOf(names, (name) => UNIT.test(name)) <= 0.5) +
    Number(new Set(names).size === names.length) -
    5 * Number(header.shift > 0) -
    5 * Number(header.names.length > shape.width + 1)
  );
}

/** Adds the other header rows where a name is missing or repeated: a group's name holds until the next. */
function completed(header: Header, rows: Header[], { numberColumns, dateColumn, width }: Shape): Header {
  let names = Array.from({ length: Math.max(width, header.names.length) }, (_, column) => header.names[column] ?? '');
  const distinct = (list: string[]): number =>
    new Set(numberColumns.map((column) => list[column]).filter(Boolean)).size;
  const others = rows
    .filter(({ row, shift }) => row !== header.row && shift === 0)
    .sort((a, b) => Math.abs(a.row - header.row) - Math.abs(b.row - header.row));
  for (const other of others.slice(0, 3)) {
    let group = '';
    const joined = names.map((name, column) => {
      if (!numberColumns.includes(column)) return name;
      group = other.names[column] || (other.row < header.row ? group : '');
      return (other.row < header.row ? `${group} ${name}` : `${name} ${group}`).trim();
    });
    if (
      distinct(names) < numberColumns.length &&
      distinct(joined) > distinct(names) &&
      other.names.some((name) => kindOf(name) === 'word')
    )
      names = joined;
  }
  if (dateColumn !== undefined && !timeWordIn(names[dateColumn])) {
    const alone = rows.findLast(
      (other) =>
        other.names.filter(Boolean).length === 1 &&
        /^\S+$/.test(other.names[dateColumn] ?? '') &&
        timeWordIn(other.names[dateColumn]),
    );
    names[dateColumn] = alone?.names[dateColumn] ?? names[dateColumn];
  }
  return { ...header, names };
}

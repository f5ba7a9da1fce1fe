// A script for pandas. It leaves the series in `data`, and what their recipes make of them in `stationary`.
import { RESET_FRACTION, type Clock, type Extent, type Operation, type Part } from '../../core/transform';
import type { ColumnSteps, DateGrid, Script, TableReading } from './script';
import {
  commentOn,
  COMMENTS,
  given,
  isoText,
  joinBlocks,
  literal,
  partsOf,
  signsPattern,
  skippedComments,
  variablesOf,
} from './shared';

const RESIDUALS = `def residuals(y, terms):
    x, known = np.column_stack(terms), y.notna().to_numpy()
    return y - x @ np.linalg.lstsq(x[known], y[known], rcond=None)[0]`;

const EVEN_STEPS = `${COMMENTS.ranks}
def even_steps(y):
    rank = (2 * y.dropna().rank()).astype(int)
    ends = np.sort([rank.to_numpy()[:-1], rank.to_numpy()[1:]], axis=0)
    low, high = (np.bincount(end, minlength=2 * len(rank) + 1) for end in ends)
    crossings = np.cumsum(low - high)
    heights = np.cumsum(np.where(crossings > 0, 0.5 / np.maximum(crossings, 1), 0))
    return pd.Series(heights[rank - 1], rank.index).reindex(y.index)`;

export function toPython(script: Script): string {
  const { reading, rowCount, columns } = script;
  const operations = columns.flatMap((column) => column.operations);
  return joinBlocks([
    ['import numpy as np', 'import pandas as pd'],
    [partsOf(operations).some((part) => withoutPart(part).startsWith('residuals')) && RESIDUALS],
    [operations.some(({ kind }) => kind === 'ranks') && EVEN_STEPS],
    [...cellLines(reading), ...numberLines(reading), ...dateLines(reading), 'results = {}'],
    ...columns.map((column) => columnLines(column, rowCount)),
    skippedComments(script),
    [`stationary = pd.DataFrame(results, index=data.index)${reading.dates ? '.set_axis(dates)' : ''}`],
  ]);
}

const list = (items: (string | number)[]): string => `[${items.join(', ')}]`;

function cellLines({ path, file, skip, count, hasFooter, isNewestFirst }: TableReading): (string | false)[] {
  const place = given('header=None', skip > 0 && `skiprows=${skip}`, hasFooter && `nrows=${count}`);
  const call =
    file.kind === 'workbook'
      ? `read_excel(${given(literal(path), `sheet_name=${literal(file.sheet)}`, place)})`
      : `read_csv(${given(
          literal(path),
          file.delimiter !== ',' && `sep=${file.delimiter === ' ' ? 'r"\\s+"' : literal(file.delimiter)}`,
          file.encoding !== 'UTF-8' && `encoding=${literal(file.encoding)}`,
          place,
          'dtype=str, na_filter=False',
        )})`;
  return [
    `cells = pd.${call}`,
    file.kind === 'text' && file.isPadded && 'cells = cells.apply(lambda column: column.str.strip())',
    isNewestFirst && `cells = cells.iloc[::-1].reset_index(drop=True)  ${COMMENTS.newestFirst}`,
  ];
}

function numberLines({ file, columns, numbers, check }: TableReading): (string | false)[] {
  const conversion =
    file.kind === 'workbook'
      ? ['.apply(pd.to_numeric, errors="coerce")']
      : [
          numbers.missing.length > 0 && `.replace(${list(numbers.missing.map(literal))}, np.nan)`,
          numbers.hasSigns && `.replace("${signsPattern(numbers)}", "", regex=True)`,
          numbers.hasDecimalComma && '.replace(",", ".", regex=True)',
        ];
  return [
    `data = cells[${list(columns.map(({ index }) => index))}]${conversion.filter(Boolean).join('')}.astype(float)`,
    `data.columns = ${list(columns.map(({ name }) => literal(name)))}`,
    check !== undefined &&
      `assert np.isclose(data.abs().sum().sum(), ${check.totalSize}, rtol=1e-9, atol=0)  ${COMMENTS.checksum}`,
  ];
}

function dateLines({ dates, check }: TableReading): (string | false)[] {
  if (!dates) return [];
  if (dates.from === 'grid') return [`dates = ${gridOf(dates.grid)}`];
  const read = [
    `dates = pd.DatetimeIndex(pd.to_datetime(cells[${dates.index}], format="${dates.format}"), name="date")`,
    check !== undefined && `assert str(dates[0].date()) == "${check.firstDay}"`,
  ];
  if (!dates.fill) return read;
  return [
    ...read,
    `data = data.set_axis(dates).asfreq("${stepOf(dates.fill)}")  ${COMMENTS.absent}`,
    'dates, data = data.index, data.reset_index(drop=True)',
  ];
}

/** Periods and plain years reach further back than pandas' dates, which start in 1677. */
function gridOf(grid: DateGrid): string {
  const { start, step, unit } = grid;
  if (unit !== 'months')
    return `pd.date_range("${isoText(start)}", periods=len(data), freq="${stepOf(grid)}", name="date")`;
  if (step === 12) return `pd.Index(${new Date(start).getUTCFullYear()} + np.arange(len(data)), name="date")`;
  return `pd.period_range("${isoText(start).slice(0, 7)}", periods=len(data), freq="${step === 3 ? 'Q' : 'M'}", name="date")`;
}

function stepOf({ step, unit }: DateGrid): string {
  return `${step}${{ months: 'MS', days: 'D', seconds: 's' }[unit]}`;
}

function columnLines({ name, extent, operations }: ColumnSteps, rowCount: number): (string | false)[] {
  const { t, month, seconds } = variablesOf(operations);
  const { places } = extent;
  return [
    `y = data[${literal(name)}]${sliceOf(extent, rowCount)}`,
    places !== undefined && `y = y[np.isin(y.index % ${places.cycle}, ${list(places.used)})]`,
    t && 't = np.arange(len(y))',
    month && 'month = dates[y.index].month.to_numpy()',
    seconds && 'seconds = (dates[y.index] - dates[y.index[0]]).total_seconds().to_numpy()',
    ...operations.flatMap(operationLines),
    `results[${literal(name)}] = y`,
  ];
}

function sliceOf({ first, last }: Extent, rowCount: number): string {
  const end = last + 1 < rowCount ? last + 1 : '';
  return first || end ? `.iloc[${first || ''}:${end}]` : '';
}

function operationLines(operation: Operation): string[] {
  switch (operation.kind) {
    case 'log':
      return ['y = np.log(y)'];
    case 'log1p':
      return ['y = np.log1p(y)'];
    case 'increments':
      return [`y = y.diff().mask(y < ${RESET_FRACTION} * y.shift(), y)`];
    case 'ranks':
      return ['y = even_steps(y)'];
    case 'diff':
      return ['y = y.diff()'];
    case 'seasonal-diff': {
      const { clock } = operation;
      return [clock.by === 'position' ? `y = y.diff(${clock.period})` : `y = y.groupby(${slotOf(clock)}).diff()`];
    }
    case 'subtract': {
      const fits = operation.parts.map((part) => `y = ${withoutPart(part)}  ${commentOn(part)}`);
      const terms = operation.parts.flatMap(termLines);
      if (operation.rounds === 1) return [...terms, ...fits];
      return [...terms, `for _ in range(${operation.rounds}):  ${COMMENTS.rounds}`, ...fits.map((fit) => `    ${fit}`)];
    }
    case 'even-variance': {
      const { ratio, at } = operation;
      const size = at === null ? `${ratio} ** (t / t[-1])` : `np.where(t < ${at}, 1, ${ratio})`;
      return [`y = (y - y.mean()) / ${size}  ${COMMENTS.variance}`];
    }
  }
}

function slotOf(clock: Clock): string {
  if (clock.by === 'time') return `np.floor(seconds / ${clock.step} + 0.5) % ${clock.slots}`;
  return clock.by === 'month' ? 'month' : `t % ${clock.period}`;
}

function termLines(part: Part): string[] {
  return part.kind === 'mean' && part.breaks.length > 0 ? [`regime = np.digitize(t, ${list(part.breaks)})`] : [];
}

function withoutPart(part: Part): string {
  if (part.kind === 'slots') return `y - y.groupby(${slotOf(part.clock)}).transform("mean") + y.mean()`;
  if (part.kind === 'waves') {
    const angle = `2 * np.pi * k * ${part.unit === 'days' ? 'seconds / 86400' : 't'} / ${part.period}`;
    return `residuals(y, [np.ones(len(y))] + [f(${angle}) for k in range(1, ${part.count + 1}) for f in (np.cos, np.sin)]) + y.mean()`;
  }
  const powers = `(t / len(t)) ** p for p in range(${part.degree + 1})`;
  const regimes = `for r in range(${part.breaks.length + 1})`;
  if (part.breaks.length === 0) return `residuals(y, [${powers}])`;
  return part.degree === 0
    ? 'y - y.groupby(regime).transform("mean")'
    : `residuals(y, [(regime == r) * ${powers} ${regimes}])`;
}

// A script for base R, with readxl for a workbook. It leaves the same `data` and `stationary` as that for pandas.
import { RESET_FRACTION, type Clock, type Operation, type Part } from '../../core/transform';
import type { ColumnSteps, DateGrid, Script, TableReading, TextFile, Workbook } from './script';
import {
  commentOn,
  COMMENTS,
  given,
  isoText,
  joinBlocks,
  literal,
  signsPattern,
  skippedComments,
  variablesOf,
} from './shared';

const EVEN_STEPS = `${COMMENTS.ranks}
even_steps <- function(y) {
  r <- 2 * rank(y[!is.na(y)])
  low <- tabulate(pmin(head(r, -1), r[-1]), 2 * length(r))
  high <- tabulate(pmax(head(r, -1), r[-1]), 2 * length(r))
  crossings <- cumsum(low - high)
  replace(y, !is.na(y), cumsum(ifelse(crossings > 0, 0.5 / crossings, 0))[r - 1])
}`;

const MEAN = 'mean(y, na.rm = TRUE)';

export function toR(script: Script): string {
  const { reading, rowCount, columns, timeName } = script;
  const hasRanks = columns.some(({ operations }) => operations.some(({ kind }) => kind === 'ranks'));
  return joinBlocks([
    [hasRanks && EVEN_STEPS],
    [...cellLines(reading), ...numberLines(reading), ...dateLines(reading), 'stationary <- data * NA'],
    ...columns.map((column) => columnLines(column, rowCount)),
    skippedComments(script),
    [reading.dates !== null && `stationary <- cbind(${timeName} = dates, stationary)`],
  ]);
}

const vector = (items: (string | number)[]): string => (items.length === 1 ? `${items[0]}` : `c(${items.join(', ')})`);

function cellLines(reading: TableReading): (string | false)[] {
  const { file, isNewestFirst } = reading;
  return [
    `cells <- ${file.kind === 'text' ? readText(file, reading) : readSheet(file, reading)}`,
    isNewestFirst && `cells <- cells[nrow(cells):1, , drop = FALSE]  ${COMMENTS.newestFirst}`,
  ];
}

function readText(file: TextFile, { path, skip, count, hasFooter, numbers }: TableReading): string {
  const { delimiter, encoding, hasByteOrderMark, isPadded } = file;
  const isUtf8 = encoding === 'UTF-8';
  return `read.csv(${given(
    literal(path),
    delimiter !== ',' && `sep = ${literal(delimiter === ' ' ? '' : delimiter)}`,
    !isUtf8 && `fileEncoding = ${literal(encoding)}`,
    isUtf8 && hasByteOrderMark && skip === 0 && 'fileEncoding = "UTF-8-BOM"',
    'header = FALSE',
    skip > 0 && `skip = ${skip}`,
    hasFooter && `nrows = ${count}`,
    'colClasses = "character"',
    numbers.missing.length > 0 && `na.strings = ${vector(numbers.missing.map(literal))}`,
    isPadded && 'strip.white = TRUE',
  )})`;
}

function readSheet({ sheet, width }: Workbook, { path, skip, count, dates }: TableReading): string {
  const types = dates?.from === 'column' ? `replace(rep("text", ${width}), ${dates.index + 1}, "guess")` : '"text"';
  return `readxl::read_excel(${given(
    literal(path),
    `sheet = ${literal(sheet)}`,
    `range = "R${skip + 1}C1:R${skip + count}C${width}"`,
    `col_names = paste0("V", 1:${width})`,
    `col_types = ${types}`,
  )})`;
}

function numberLines({ file, columns, numbers, check }: TableReading): (string | false)[] {
  const digits = numbers.hasSigns ? `gsub("${signsPattern(numbers)}", "", x, useBytes = TRUE)` : 'x';
  const text = numbers.hasDecimalComma ? `chartr(",", ".", ${digits})` : digits;
  const number = file.kind === 'workbook' ? 'suppressWarnings(as.numeric(x))' : `as.numeric(${text})`;
  const convert = number === 'as.numeric(x)' ? 'as.numeric' : `function(x) ${number}`;
  return [
    `data <- data.frame(lapply(cells[${vector(columns.map(({ index }) => index + 1))}], ${convert}))`,
    `names(data) <- ${vector(columns.map(({ name }) => literal(name)))}`,
    check !== undefined &&
      `stopifnot(abs(sum(abs(data), na.rm = TRUE) / ${check.totalSize} - 1) < 1e-9)  ${COMMENTS.checksum}`,
  ];
}

function dateLines({ dates, check }: TableReading): (string | false)[] {
  if (!dates) return [];
  if (dates.from === 'grid') return [`dates <- ${gridOf(dates.grid)}`];
  const { index, format, fill } = dates;
  const written = `cells[[${index + 1}]], format = "${format.replace('%S.%f', '%OS')}"`;
  return [
    `dates <- ${format.includes('%H') ? `as.POSIXct(${written}, tz = "UTC")` : `as.Date(${written})`}`,
    check !== undefined && `stopifnot(!anyNA(dates), format(dates[1], "%Y-%m-%d") == "${check.firstDay}")`,
    ...(fill
      ? [
          `periods <- seq(min(dates), max(dates), by = "${stepOf(fill)}")`,
          `data <- data[match(periods, dates), , drop = FALSE]  ${COMMENTS.absent}`,
          'rownames(data) <- NULL',
          'dates <- periods',
        ]
      : []),
  ];
}

function gridOf(grid: DateGrid): string {
  const start = isoText(grid.start);
  const isByDay = !start.includes(':') && grid.unit !== 'seconds';
  const first = isByDay ? `as.Date("${start}")` : `as.POSIXct("${start}", tz = "UTC")`;
  return `seq(${first}, by = "${stepOf(grid)}", length.out = nrow(data))`;
}

function stepOf({ step, unit }: DateGrid): string {
  return `${step} ${unit === 'seconds' ? 'secs' : unit}`;
}

function columnLines({ name, extent, operations }: ColumnSteps, rowCount: number): (string | false)[] {
  const { t, month, seconds } = variablesOf(operations);
  const { first, last, places } = extent;
  const isWhole = first === 0 && last === rowCount - 1 && !places;
  const rows = isWhole ? '' : '[rows]';
  return [
    !isWhole && `rows <- ${first + 1}:${last + 1 < rowCount ? last + 1 : 'nrow(data)'}`,
    places !== undefined && `rows <- rows[(rows - 1) %% ${places.cycle} %in% ${vector(places.used)}]`,
    `y <- data[[${literal(name)}]]${rows}`,
    t && 't <- seq_along(y) - 1',
    month && `month <- format(dates${rows}, "%m")`,
    seconds && `seconds <- as.numeric(dates${rows} - dates${rows}[1], units = "secs")`,
    ...operations.flatMap(operationLines),
    `stationary[[${literal(name)}]]${rows} <- y`,
  ];
}

function operationLines(operation: Operation): string[] {
  switch (operation.kind) {
    case 'log':
      return ['y <- log(y)'];
    case 'log1p':
      return ['y <- log1p(y)'];
    case 'increments':
      return [`y <- ifelse(y < ${RESET_FRACTION} * c(NA, head(y, -1)), y, c(NA, diff(y)))`];
    case 'ranks':
      return ['y <- even_steps(y)'];
    case 'diff':
      return ['y <- c(NA, diff(y))'];
    case 'seasonal-diff': {
      const { clock } = operation;
      return clock.by === 'position'
        ? [`y <- c(rep(NA, ${clock.period}), diff(y, lag = ${clock.period}))`]
        : [`y <- ave(y, ${slotOf(clock)}, FUN = function(x) c(NA, diff(x)))`];
    }
    case 'subtract': {
      const fits = operation.parts.map((part) => `y <- ${withoutPart(part)}  ${commentOn(part)}`);
      const terms = operation.parts.flatMap(termLines);
      if (operation.rounds === 1) return [...terms, ...fits];
      return [
        ...terms,
        `for (i in 1:${operation.rounds}) {  ${COMMENTS.rounds}`,
        ...fits.map((fit) => `  ${fit}`),
        '}',
      ];
    }
    case 'even-variance': {
      const { ratio, at } = operation;
      const size = at === null ? `${ratio}^(t / max(t))` : `ifelse(t < ${at}, 1, ${ratio})`;
      return [`y <- (y - ${MEAN}) / ${size}  ${COMMENTS.variance}`];
    }
  }
}

function slotOf(clock: Clock): string {
  if (clock.by === 'time') return `floor(seconds / ${clock.step} + 0.5) %% ${clock.slots}`;
  return clock.by === 'month' ? 'month' : `t %% ${clock.period}`;
}

function termLines(part: Part): string[] {
  const hasBreaks = part.kind === 'mean' && part.breaks.length > 0;
  return hasBreaks ? [`regime <- factor(findInterval(t, ${vector(part.breaks)}))`] : [];
}

function withoutPart(part: Part): string {
  const residuals = (terms: string): string => `unname(resid(lm(y ~ ${terms}, na.action = na.exclude)))`;
  if (part.kind === 'slots')
    return `y - ave(y, ${slotOf(part.clock)}, FUN = function(x) mean(x, na.rm = TRUE)) + ${MEAN}`;
  if (part.kind === 'waves') {
    const angles = `outer(2 * pi * ${part.unit === 'days' ? 'seconds / 86400' : 't'} / ${part.period}, 1:${part.count})`;
    return `${residuals(`cos(${angles}) + sin(${angles})`)} + ${MEAN}`;
  }
  if (part.breaks.length > 0) return residuals(part.degree === 0 ? 'regime' : 'regime * t');
  return residuals(['1', 't', 'poly(t, 2)'][part.degree]);
}

// These tests read the generated code; `code-runs.test.ts` runs it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { noise, walk } from '../../scripts/validation/processes';
import { codeForFile, codeForTable } from '../../src/analysis/code/recipe-code';
import { directReading } from '../../src/analysis/code/table-reading';
import { findingsOf } from '../../src/analysis/diagnose-dataset';
import { Random } from '../../src/core/numerics/random';
import { read, readAsync } from '../../src/input/read';
import { toPython } from '../../src/report/code/python';
import { toR } from '../../src/report/code/r';
import { literal } from '../../src/report/code/shared';

const values = Array.from(walk(new Random(1), 120), (value) => (2000 + 10 * value).toFixed(2));
const day = (t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10);
const lines = (line) => values.map(line).filter((text) => text !== undefined);
const table = (line, header = 'date,y') => [header, ...lines(line), ''].join('\n');
const PLAIN = table((y, t) => `${day(t)},${y}`);

async function readingOf(contents, choices?) {
  const bytes = Buffer.from(contents);
  return directReading(await readAsync(bytes, choices), { path: '/data/a.csv', bytes });
}

const findings = (dataset) => findingsOf(dataset, { pairs: 'none' }).series;

test.each([
  [
    'python',
    `import numpy as np
import pandas as pd

cells = pd.read_csv("/data/a.csv", header=None, skiprows=1, dtype=str, na_filter=False)
data = cells[[1]].astype(float)
data.columns = ["y"]
dates = pd.DatetimeIndex(pd.to_datetime(cells[0], format="%Y-%m-%d"), name="date")
results = {}

y = data["y"]
y = y.diff()
results["y"] = y

stationary = pd.DataFrame(results, index=data.index).set_axis(dates)
`,
  ],
  [
    'r',
    `cells <- read.csv("/data/a.csv", header = FALSE, skip = 1, colClasses = "character")
data <- data.frame(lapply(cells[2], as.numeric))
names(data) <- "y"
dates <- as.Date(cells[[1]], format = "%Y-%m-%d")
stationary <- data * NA

y <- data[["y"]]
y <- c(NA, diff(y))
stationary[["y"]] <- y

stationary <- cbind(date = dates, stationary)
`,
  ],
])('a plain file in %s', async (language, code) => {
  const dataset = read(PLAIN);
  const saved = { path: '/data/a.csv', bytes: Buffer.from(PLAIN) };
  expect(await codeForFile(language, dataset, findings(dataset), saved)).toEqual({ code, caveats: [] });
});

describe('the reading', () => {
  test('follows the dialect, the order, the lines around the data and the missing codes', async () => {
    const rows = lines(
      (y, t) => `${day(t).split('-').reverse().join('.')};${t === 7 ? '-999' : y.replace('.', ',')} €`,
    );
    const text = ['Größe', '', 'Datum;Preis', ...rows.toReversed(), 'Quelle: keine'].join('\r\n');
    expect(await readingOf(Buffer.from(text.replaceAll('€', '\x80'), 'latin1'), { missing: '-999' })).toMatchObject({
      file: { delimiter: ';', encoding: 'CP1252' },
      ...{ skip: 3, count: 120, hasFooter: true, isNewestFirst: true },
      columns: [{ name: 'Preis', index: 1 }],
      numbers: { missing: ['-999 €'], hasDecimalComma: true, hasSigns: true },
      dates: { from: 'column', index: 0, format: '%d.%m.%Y' },
    });
  });

  test('gives an absent period a row, and counts dates that it cannot parse', async () => {
    const holed = await readingOf(table((y, t) => (t === 9 ? undefined : `${day(t)},${y}`)));
    expect(holed.dates.fill).toEqual({ start: Date.UTC(2020, 0), step: 1, unit: 'days' });
    const quarters = await readingOf(table((y, t) => `Q${(t % 4) + 1} ${1990 + (t >> 2)},${y}`));
    expect(quarters.dates).toEqual({ from: 'grid', grid: { start: Date.UTC(1990, 0), step: 3, unit: 'months' } });
  });

  test('of a workbook names the sheet, and checks its values', async () => {
    const bytes = readFileSync(fromRoot('test/fixtures/formats/xls-biff8.xls'));
    const { series, reading } = await readAsync(bytes);
    const { file, check } = await readingOf(bytes);
    const sizes = series.flatMap((own) => [...own.values.filter(Number.isFinite).map(Math.abs)]);
    expect(file).toMatchObject({ kind: 'workbook', sheet: reading.found.sheet });
    expect(check.totalSize / sizes.reduce((a, b) => a + b)).toBeCloseTo(1, 10);
  });

  const at9 = (odd) => table((y, t) => (t === 9 ? odd(y, day(t)) : `${day(t)},${y}`));
  test.each([
    ['a multiplier', at9((_, date) => `${date},2.1K`), /"y" are not plain numbers/],
    ['a comment among the rows', at9((y, date) => `# checked\n${date},${y}`), /other lines among them/],
    ['shuffled rows', table((y, t) => `${day(t ^ 1)},${y}`), /out of order/],
    ['a row with a cell more', at9((y, date) => `${date},${y},`), /number of cells/],
    ['a title on two lines', `"One\ntitle"\n${PLAIN}`, /quotes/],
    ['old line ends', PLAIN.replaceAll('\n', '\r'), /lines end/],
    ['a long table', table((y, t) => `${day(t >> 1)},${'ab'[t % 2]},${y}`, 'date,id,value'), /each have a column/],
    ['JSON', JSON.stringify(values.map((y, t) => ({ date: day(t), y: Number(y) }))), /JSON/],
  ])('is refused for %s', (_, text, reason) => expect(readingOf(text)).rejects.toThrow(reason));

  test('is refused once the file no longer holds the values', async () => {
    const bytes = Buffer.from(PLAIN.replace(values[50], '1.5'));
    await expect(directReading(read(PLAIN), { path: 'a.csv', bytes })).rejects.toThrow(/"y"/);
  });
});

test('a tidy table holds the values and dates of any layout, and columns without a recipe are named', () => {
  const rows = values.flatMap((y, t) => [`${day(t)},north,${y}`, `${day(t)},south,5`]);
  const dataset = read(['date,id,value', ...rows].join('\n'));
  const { code, table: tidy, caveats } = codeForTable('r', dataset, findings(dataset), '/data/tidy.csv');
  expect([read(tidy).series[0].values, read(tidy).time.stamps]).toEqual([
    dataset.series[0].values,
    dataset.time.stamps,
  ]);
  expect(code).toMatch(/^cells <- read\.csv\("\/data\/tidy\.csv"[^]*# Left out: "south" cannot be tested/);
  expect(caveats).toEqual([expect.stringMatching(/^Left out: "south" cannot be tested/)]);
});

test.each([
  ['C:\\new\\a "b".csv', String.raw`"C:\\new\\a \"b\".csv"`],
  ['a\nb\r\u2028\u202e\0', String.raw`"a\nb\u000d\u2028\u202e\ufffd"`],
  ['失業率 😀 \u{e0001}', String.raw`"失業率 😀 \U000e0001"`],
])('%j stays text', (text, expected) => expect(literal(text)).toBe(expected));

const slots = (clock) => ({ kind: 'subtract', rounds: 1, parts: [{ kind: 'slots', clock }] });

test.each([
  [{ kind: 'seasonal-diff', clock: { by: 'position', period: 12 } }, 'y = y.diff(12)', 'diff(y, lag = 12)'],
  [slots({ by: 'month' }), 'month = dates[y.index].month', 'month <- format(dates[rows], "%m")'],
  [
    slots({ by: 'time', step: 3600, slots: 24 }),
    'np.floor(seconds / 3600 + 0.5) % 24',
    'floor(seconds / 3600 + 0.5) %% 24',
  ],
  [
    { kind: 'subtract', rounds: 1, parts: [{ kind: 'mean', degree: 1, breaks: [30, 70] }] },
    'regime = np.digitize(t, [30, 70])',
    'lm(y ~ regime * t',
  ],
  [{ kind: 'even-variance', ratio: 0.5, at: 40 }, 'np.where(t < 40, 1, 0.5)', 'ifelse(t < 40, 1, 0.5)'],
  [{ kind: 'ranks' }, 'def even_steps(y):', 'even_steps <- function(y)'],
])('%j is spelled on the rows of its extent', async (operation, python, r) => {
  const columns = [{ name: 'y', extent: { first: 2, last: 99 }, operations: [operation] }];
  const script = { reading: await readingOf(PLAIN), rowCount: 120, timeName: 'date', columns, skipped: [] };
  for (const part of [python, 'y = data["y"].iloc[2:100]']) expect(toPython(script)).toContain(part);
  for (const part of [r, 'rows <- 3:100']) expect(toR(script)).toContain(part);
});

test('it says so if no step was needed', () => {
  const dataset = read(['y', ...noise(new Random(1), 100)].join('\n'));
  expect(codeForTable('python', dataset, findings(dataset), 'tidy.csv').caveats).toEqual([
    expect.stringContaining('No step was needed'),
  ]);
});

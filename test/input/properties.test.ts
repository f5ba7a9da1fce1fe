import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { InputError, read } from '../../src';
import { Random } from '../../src/core/numerics/random';
import { flagged, valuesIn } from '../support/reading';

const pad = (number) => String(number).padStart(2, '0');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DATES = [
  (y, m, d) => `${y}-${pad(m)}-${pad(d)}`,
  (y, m, d) => `${pad(d)}/${pad(m)}/${y}`,
  (y, m, d) => `${m}/${d}/${y}`,
  (y, m, d) => `${pad(d)}.${pad(m)}.${y}`,
  (y, m, d) => `${MONTHS[m - 1]} ${d}, ${y}`,
  (y, m, d) => `${y}${pad(m)}${pad(d)}`,
  (y, m, d) => String(Date.UTC(y, m - 1, d) / 1000),
];
const NUMBERS = [
  (x) => x.toFixed(2),
  (x) => x.toFixed(2).replace('.', ',').replace('-', '−'),
  new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD', currencySign: 'accounting' }).format,
  new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' }).format,
  new Intl.NumberFormat('fr-FR', { minimumFractionDigits: 2 }).format,
  (x) => x.toExponential(),
];

const dialect = fc.record({
  seed: fc.nat(),
  names: fc.uniqueArray(fc.constantFrom('gdp', 'Net, real', 'größe', '失業率', 'a "b"', 'x;y', 'Adj Close', '😀'), {
    minLength: 1,
    maxLength: 4,
  }),
  length: fc.integer({ min: 26, max: 60 }),
  frequency: fc.constantFrom('daily', 'weekly', 'monthly', 'quarterly'),
  date: fc.constantFrom(...DATES),
  number: fc.constantFrom(...NUMBERS),
  missing: fc.constantFrom('', 'NA', '.', '#N/A'),
  layout: fc.constantFrom('columns', 'rows', 'long'),
  isNewestFirst: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  above: fc.constantFrom(
    [],
    [['Quarterly report 2024'], ['']],
    [
      ['Source', 'Survey'],
      ['Updated', '2024-05-01'],
    ],
  ),
  below: fc.constantFrom([], [[''], ['Source: our own survey']]),
  encoding: fc.constantFrom('utf8', 'utf16le'),
});

test('a random table in a random dialect reads back', () => {
  const property = fc.property(
    dialect,
    ({ seed, names, length, frequency, date, number, missing, layout, ...form }) => {
      const random = new Random(seed);
      const [months, days] = { daily: [0, 1], weekly: [0, 7], monthly: [1, 0], quarterly: [3, 0] }[frequency];
      const [year, month] = [Math.floor(random.between(1975, 2020)), Math.floor(random.between(0, 12))];
      const stamps = Array.from({ length }, (_, t) => new Date(Date.UTC(year, month + months * t, 1 + days * t)));
      const draw = (scale) => (random.uniform() < 0.05 ? NaN : Math.round(scale * random.normal()) / 100 + 0);
      const series = Object.fromEntries(names.map((name, i) => [name, stamps.map(() => draw(10 ** (2 + 2 * i)))]));

      const order = form.isNewestFirst ? [...stamps.keys()].reverse() : [...stamps.keys()];
      const dateAt = (t) => date(stamps[t].getUTCFullYear(), stamps[t].getUTCMonth() + 1, stamps[t].getUTCDate());
      const cell = (name, t) => (Number.isNaN(series[name][t]) ? missing : number(series[name][t]));
      const rows =
        layout === 'rows'
          ? [['name', ...order.map(dateAt)], ...names.map((name) => [name, ...order.map((t) => cell(name, t))])]
          : layout === 'long' && names.length > 1
            ? [['date', 'id', 'value'], ...order.flatMap((t) => names.map((name) => [dateAt(t), name, cell(name, t)]))]
            : [['date', ...names], ...order.map((t) => [dateAt(t), ...names.map((name) => cell(name, t))])];
      const text = Papa.unparse([...form.above, ...rows, ...form.below], form);

      const dataset = read(Buffer.from(`\uFEFF${text}`, form.encoding));
      expect(valuesIn(dataset)).toEqual(series);
      expect([dataset.time.frequency, ...dataset.time.stamps]).toEqual([frequency, ...stamps.map(Number)]);
      expect(flagged(text).map((cell) => Papa.parse(cell, { delimiter: '\t' }).data[0][0])).toEqual(names);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});

function expectDatasetOrClearError(contents) {
  try {
    const { series, rowLines, time, notes } = read(contents);
    expect(series.every(({ values }) => values.length === rowLines.length && values.some(Number.isFinite))).toBe(true);
    expect(time?.stamps.every((stamp, i, all) => (i === 0 ? Number.isFinite(stamp) : stamp > all[i - 1])) ?? true).toBe(
      true,
    );
    expect(notes.join()).not.toMatch(/NaN|undefined/);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/NaN|undefined/);
  }
}

test('arbitrary bytes end in a dataset or a clear error', () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), expectDatasetOrClearError), {
    seed: 3,
    numRuns: 1000,
  });
});

test('so do arbitrary tables, and arbitrary JSON', () => {
  const cell = fc.constantFrom(
    '',
    '1',
    '2',
    '2.5',
    '1,5',
    'a',
    'date',
    'year',
    'month',
    'id',
    't',
    '2020-01-01',
    '2020-02',
    '1/2/20',
    '2018',
    '2019',
    '2020',
    '2021',
    'Jan',
    'Q1',
    '"',
    '#',
    'NA',
    '1e999',
    '-999',
    'Total',
  );
  const rows = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 10 });
  const table = fc
    .tuple(rows, fc.constantFrom(',', ';', ' ', '  '))
    .map(([all, delimiter]) => all.map((row) => row.join(delimiter)).join('\n'));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      cell,
      fc.nat(3000),
      fc.constant(null),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(cell, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const json = value.map((item) => JSON.stringify(item));
  fc.assert(fc.property(fc.oneof(table, json), expectDatasetOrClearError), { seed: 3, numRuns: 2000 });
});

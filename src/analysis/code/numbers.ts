// Which cells hold each series, and the few rules that turn them into exactly its values.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import type { Cell } from '../../input/cells/numbers';
import type { Series } from '../../input/dataset';
import type { Numbers, TableReading } from '../../report/code/script';
import { signsPattern } from '../../report/code/shared';
import type { DataLines } from './block';

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
const MOST_MISSING_CODES = 10;
/** Two right ways of parsing a decimal may differ in its last digit. */
const ROUNDING = 1e-14;

type Form = Omit<Numbers, 'missing'>;

const PLAIN: Form = { hasDecimalComma: false, hasSigns: false };
/** From the simplest. */
const FORMS = [false, true].flatMap((hasSigns) =>
  [false, true].map((hasDecimalComma) => ({ hasDecimalComma, hasSigns })),
);

type Found = Pick<TableReading, 'columns' | 'numbers'>;

export function numbersOfText(series: Series[], block: DataLines): Found {
  const { form, columns } = locate(series, block, FORMS);
  const missing = new Set(cellsWhere(Number.isNaN, series, columns, block).map(String));
  const isAlsoValue = cellsWhere(Number.isFinite, series, columns, block).some((cell) => missing.has(String(cell)));
  if (isAlsoValue || missing.size > MOST_MISSING_CODES) throw new InputError('no short list gives its missing values');
  return { columns, numbers: { ...form, missing: [...missing] } };
}

/** In a sheet, whatever is no number is missing. */
export function numbersOfSheet(series: Series[], block: DataLines): Found {
  const { columns } = locate(series, block, [PLAIN]);
  if (cellsWhere(Number.isNaN, series, columns, block).some((cell) => !Number.isNaN(parser(PLAIN)(cell))))
    throw new InputError('some of its numbers count as missing');
  return { columns, numbers: { ...PLAIN, missing: [] } };
}

function locate(series: Series[], block: DataLines, forms: Form[]): { form: Form; columns: Found['columns'] } {
  const located = forms.map((form) => ({ form, columns: [] as Found['columns'] }));
  for (const { form, columns } of located) {
    for (const own of series) {
      const index = columnOf(own, block, parser(form));
      if (index === undefined) break;
      columns.push({ name: own.name, index });
    }
    if (columns.length === series.length) return { form, columns };
  }
  const { name } = series[Math.max(...located.map(({ columns }) => columns.length))];
  throw new InputError(`the cells of "${name}" are not plain numbers`);
}

function columnOf({ name, values }: Series, block: DataLines, parse: (cell: Cell) => number): number | undefined {
  const holds = (column: number): boolean =>
    block.rows.every(
      (row, i) =>
        Number.isNaN(values[row]) ||
        Math.abs(parse(block.cell(i, column)) - values[row]) <= ROUNDING * Math.abs(values[row]),
    );
  const columns = range(0, block.width - 1);
  return [...columns.filter((column) => block.heading(column) === name), ...columns].find(holds);
}

function parser(form: Form): (cell: Cell) => number {
  const signs = new RegExp(signsPattern(form), 'g');
  return (cell) => {
    if (typeof cell === 'number') return cell;
    const digits = form.hasSigns ? cell.replace(signs, '') : cell;
    const text = form.hasDecimalComma ? digits.replaceAll(',', '.') : digits;
    return PLAIN_NUMBER.test(text) ? Number(text) : NaN;
  };
}

function cellsWhere(
  holds: (value: number) => boolean,
  series: Series[],
  columns: Found['columns'],
  block: DataLines,
): Cell[] {
  return series.flatMap(({ values }, own) =>
    block.rows.flatMap((row, i) => (holds(values[row]) ? block.cell(i, columns[own].index) : [])),
  );
}

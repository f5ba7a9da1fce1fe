// OpenDocument spreadsheets. A few bytes can repeat a cell a billion times, so repeats are counted before they are
// made.
import { InputError } from '../../../core/errors';
import { DAY, parseDate, USUAL_STYLE } from '../../cells/dates';
import type { Cell } from '../../cells/numbers';
import { checkSheetCells } from '../../limits';
import type { Sheet } from '../grid';
import type { Zip } from '../packed/zip';
import type { NumberKind } from './number-formats';
import { SheetCells } from './sheet-cells';
import { visitXml, type Attribute, type XmlVisitor } from './xml';

/** Equal neighbours in a row. Without a `value`, the cell's text counts. */
interface Run {
  column: number;
  repeats: number;
  rowSpan: number;
  value?: Cell;
  kind: NumberKind;
}

const CELL_TAGS = ['table-cell', 'covered-table-cell'];
const DURATION = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

export function isOds(zip: Zip): boolean {
  return zip.has('mimetype') && /opendocument\.spreadsheet/.test(new TextDecoder().decode(zip.unpack('mimetype')));
}

export function odsSheets(zip: Zip): Sheet[] {
  refusePassword(zip);
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  const total = { cells: 0 };
  let style: string | undefined;
  let table: XmlVisitor | undefined;
  visitXml(zip, 'content.xml', {
    open(tag, attribute) {
      if (table) return table.open?.(tag, attribute);
      if (tag === 'style') style = attribute('name');
      if (tag === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
      if (tag !== 'table') return;
      const cells = new SheetCells('unix');
      const name = attribute('name') ?? `Sheet${sheets.length + 1}`;
      sheets.push({ name, isHidden: hiddenStyles.has(attribute('style-name')), open: () => cells.toGrid() });
      table = tableVisitor(cells, total);
    },
    text: (text) => table?.text?.(text),
    close: (tag) => (tag === 'table' ? void (table = undefined) : table?.close?.(tag)),
  });
  return sheets;
}

function refusePassword(zip: Zip): void {
  if (!zip.has('META-INF/manifest.xml')) return;
  visitXml(zip, 'META-INF/manifest.xml', {
    open(tag) {
      if (tag === 'encryption-data') throw new InputError('The workbook has a password. Save it without one.');
    },
  });
}

/** All sheets are in one part and are held together, so `total` counts the cells of all. */
function tableVisitor(cells: SheetCells, total: { cells: number }): XmlVisitor {
  let [row, column, rowRepeats] = [0, 0, 1];
  let runs: (Run & { value: Cell })[] = [];
  let run: Run | undefined;
  let text = '';
  /** The tags open within a cell. Comments and drawings have paragraphs too, deeper down. */
  const inner: string[] = [];

  function endRow(): void {
    checkSheetCells((total.cells += rowRepeats * runs.reduce((sum, { repeats }) => sum + repeats, 0)));
    for (const { column: first, repeats, rowSpan, value, kind } of runs) {
      cells.merge(first, row, row + rowSpan - 1);
      for (let down = 0; down < rowRepeats; down++)
        for (let across = 0; across < repeats; across++) cells.add(row + down, first + across, value, kind);
    }
    [row, column, runs] = [row + rowRepeats, 0, []];
  }

  return {
    open(tag, attribute) {
      const count = (name: string): number => Math.max(Math.floor(Number(attribute(name))) || 1, 1);
      if (run) {
        inner.push(tag);
        if (['p', 's', 'tab', 'line-break'].includes(tag)) text += ' ';
      } else if (tag === 'table-row') rowRepeats = count('number-rows-repeated');
      else if (CELL_TAGS.includes(tag)) {
        const [repeats, rowSpan] = [count('number-columns-repeated'), count('number-rows-spanned')];
        [run, text] = [{ column, repeats, rowSpan, ...storedValue(attribute) }, ''];
      }
    },
    text: (piece) => void (inner[0] === 'p' && (text += piece)),
    close(tag) {
      if (inner.length > 0) inner.pop();
      else if (run) {
        const value = run.value ?? text.trim();
        if (value !== '') runs.push({ ...run, value });
        [column, run] = [column + run.repeats, undefined];
      } else if (tag === 'table-row') endRow();
    },
  };
}

function storedValue(attribute: Attribute): Pick<Run, 'value' | 'kind'> {
  const type = attribute('office:value-type') ?? attribute('value-type');
  // LibreOffice stores an error as the number 0, and says so only in an attribute of its own.
  if (attribute('calcext:value-type') === 'error') return { value: '#N/A', kind: 'number' };
  if (type === 'date') {
    const moment = parseDate(attribute('date-value') ?? '', USUAL_STYLE);
    return { value: moment && moment.clock / DAY, kind: 'date' };
  }
  if (type === 'time') {
    const match = DURATION.exec(attribute('time-value') ?? '');
    const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = match ?? [];
    const length = +days + (+hours + (+minutes + +seconds / 60) / 60) / 24;
    return { value: match ? (sign ? -length : length) : undefined, kind: 'clock' };
  }
  if (type === 'boolean') return { value: attribute('boolean-value'), kind: 'number' };
  const number = type === 'string' ? NaN : Number(attribute('value'));
  return { value: Number.isNaN(number) ? undefined : number, kind: 'number' };
}

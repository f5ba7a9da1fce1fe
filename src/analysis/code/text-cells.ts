// A text file cut into cells as pandas and R cut it. What either might cut otherwise is refused.
import { InputError } from '../../core/errors';
import type { Reading } from '../../input/dataset';
import { splitDelimited } from '../../input/formats/delimited';
import { standardEncoding } from '../../input/formats/encoding-names';
import { decodeAs } from '../../input/formats/decode';
import { DELIMITERS } from '../../input/formats/text';
import type { FileCells } from './file-cells';

/** From the names of TextDecoder to those that Python and R share. */
const ENCODINGS: [RegExp, string][] = [
  [/^utf-8$/, 'UTF-8'],
  [/^utf-16le$/, 'UTF-16LE'],
  [/^utf-16be$/, 'UTF-16BE'],
  [/^(?:windows-|ibm)(\d+)$/, 'CP$1'],
  [/^shift_jis$/, 'CP932'],
  [/^euc-kr$/, 'CP949'],
  [/^big5$/, 'CP950'],
  [/^(gbk|gb18030)$/, 'GB18030'],
  [/^(iso-8859-\d+|koi8-[ru]|euc-jp)$/, '$1'],
];

/** `chosen` is the editor's encoding, where the diagnosis was given the editor's text. */
export function textCells(bytes: Uint8Array, { found }: Reading, chosen?: string): FileCells {
  const own = standardEncoding(found.encoding ?? chosen ?? 'utf-8');
  const entry = ENCODINGS.find(([pattern]) => pattern.test(own));
  const decoded = decodeAs(own, bytes);
  if (!entry || /[\uFFFD\x80-\x9f\0]/.test(decoded)) throw new InputError('some of its characters would be misread');
  if (/\r(?!\n)/.test(decoded)) throw new InputError('its lines end in an unusual way');

  const written = DELIMITERS[found.delimiter ?? 'comma'] ?? found.delimiter;
  const delimiter = written || (found.decimal === 'comma' ? ';' : ',');
  if (delimiter > '~') throw new InputError('its delimiter is unusual');
  const text = delimiter === ' ' ? decoded.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : decoded;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  if (!hasPlainQuotes(text, mark)) throw new InputError('it has quotes out of place, or around several lines');
  const padsCells = (space: string): boolean =>
    new RegExp(`(?:^|["${mark}])${space}|${space}(?:["${mark}]|$)`, 'm').test(text);
  if (padsCells(`[^\\S\\r\\n ${mark}]`)) throw new InputError('it has unusual spaces around its cells');

  const isWide = own.startsWith('utf-16');
  const hasByteOrderMark = isWide ? bytes[0] + bytes[1] === 0xff + 0xfe : bytes[0] === 0xef && bytes[1] === 0xbb;
  const encoding = isWide && hasByteOrderMark ? 'UTF-16' : own.replace(...entry);
  const isPadded = delimiter !== ' ' && padsCells(' ');
  return {
    grid: splitDelimited(text, delimiter),
    file: { kind: 'text', delimiter, encoding, hasByteOrderMark, isPadded },
  };
}

/** Whether every quote opens or closes a cell within its line, or is doubled inside one. */
function hasPlainQuotes(text: string, mark: string): boolean {
  const quotedCell = new RegExp(`(?<=^|${mark})"(?:[^"\\r\\n]|"")*(?<!\\\\)"(?=${mark}|$)`, 'gm');
  return !text.replace(quotedCell, '').includes('"');
}

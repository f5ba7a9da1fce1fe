// Of the files in a zip archive, the one to read. They are chosen as sheets are, and their own sheets as "file/sheet".
import { InputError } from '../core/errors';
import { howToSet } from './choices';
import { newContext, quoted, quotedList, type Context } from './context';
import type { FileDataset } from './dataset';
import type { Zip } from './formats/packed/zip';

type ReadMember = (bytes: Uint8Array, context: Context) => Promise<FileDataset>;

const LITTER = /(^|\/)(__MACOSX\/|\.[^./]|~\$|Thumbs\.db$)/;
const DOCUMENTATION =
  /(^|\/)(read_?me|licen[cs]e|copying|changelog|citation|codebook|metadata|datapackage)[^/]*$|\.(md|pdf|html?|xml|docx?|rtf|png|jpe?g|gif|svg|py|r|do|m|ipynb|names)$/i;
const DOCUMENTS: [RegExp, string][] = [
  [/^word\/document\.xml$/, 'a Word document. Copy its table into a spreadsheet, and save that'],
  [/^ppt\/presentation\.xml$/, 'a PowerPoint presentation. Copy its table into a spreadsheet, and save that'],
  [/^Index\/Document\.iwa$/, 'an Apple Numbers or Pages document. Export it as .xlsx or CSV'],
  [/^\[Content_Types\]\.xml$/, 'an Office document, but its workbook is missing. Save it again as .xlsx or CSV'],
];
/** With more candidates than this, the user chooses without each being tried. */
const MOST_TRIED = 10;

export async function readArchive(zip: Zip, context: Context, readMember: ReadMember): Promise<FileDataset> {
  const document = DOCUMENTS.find(([part]) => zip.names.some((name) => part.test(name)));
  if (document) throw new InputError(`The file is ${document[1]}.`);
  const files = zip.names.filter((name) => !LITTER.test(name));
  const likely = files.filter((name) => !DOCUMENTATION.test(name));
  const members = likely.length > 0 ? likely : files;
  if (members.length === 0) throw new InputError('The zip archive is empty.');
  context.reading.sheets = members;

  const { sheet } = context.choices;
  const read = async (name: string, innerSheet: string): Promise<Attempt> => {
    const own = newContext({ ...context.choices, sheet: innerSheet }, 'text');
    try {
      return { name, own, result: await readMember(zip.unpack(name), own) };
    } catch (error) {
      if (error instanceof InputError) return { name, own, result: error };
      throw error;
    }
  };
  const named = files.find((name) => sheet === name || sheet.startsWith(`${name}/`));
  if (named) return concluded(await read(named, sheet.slice(named.length + 1)), members, context);
  if (members.length === 1) return concluded(await read(members[0], sheet), members, context);
  if (sheet !== '') {
    const numbered = members[Number(sheet) - 1] as string | undefined;
    if (numbered) return concluded(await read(numbered, ''), members, context);
    throw new InputError(`There is no file ${quoted(sheet)} in the archive. It has ${quotedList(members)}.`);
  }

  // Notes may go by any name. But a table that fails to be read is still a table, and may be the one that is wanted.
  const tables: Attempt[] = [];
  for (const name of members.length > MOST_TRIED ? [] : members) {
    const attempt = await read(name, '');
    if (!isWithoutNumbers(attempt) && tables.push(attempt) > 1) break;
  }
  if (tables.length === 1) return concluded(tables[0], members, context);
  if (tables.length === 0 && members.length <= MOST_TRIED)
    throw new InputError(`No file in the zip archive holds a table of numbers. It has ${quotedList(members)}.`);
  throw new InputError(
    `The zip archive has several files: ${quotedList(members)}. Choose one with ${howToSet('sheet')}, by name or number.`,
  );
}

interface Attempt {
  name: string;
  own: Context;
  result: FileDataset | InputError;
}

function isWithoutNumbers({ result }: Attempt): boolean {
  return result instanceof InputError
    ? /^(No numeric|The file (is empty|has a header but no|is not plain text))/.test(result.message)
    : result.rowLines.length < 3;
}

function concluded({ name, own, result }: Attempt, members: string[], context: Context): FileDataset {
  const { sheets, found } = own.reading;
  const inside = (sheet: string): string => `${name}/${sheet}`;
  own.reading.sheets = members.flatMap((member) =>
    member === name && sheets.length > 0 ? sheets.map(inside) : member,
  );
  found.sheet = found.sheet ? inside(found.sheet) : name;
  context.reading = own.reading;
  if (result instanceof InputError) throw new InputError(`In ${quoted(name)}: ${result.message}`);
  const others = members.filter((member) => member !== name);
  const advice = others.length > 0 ? ` For ${quotedList(others)}, set ${howToSet('sheet')}.` : '';
  result.notes.unshift(`${quoted(name)} was read from the archive.${advice}`);
  return result;
}

import { InputError } from '../core/errors';

/** Text from bytes: UTF-16 by its byte-order mark, else UTF-8, else Windows-1252 with a note. */
export function decode(bytes: Uint8Array, notes: string[]): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes.subarray(0, 4096).includes(0)) {
    throw new InputError('The file is not plain text. Save it as CSV in UTF-8 and try again.');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    notes.push('The file is not UTF-8 and was read as Windows-1252. Check any accented names.');
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

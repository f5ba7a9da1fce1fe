import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../core/errors';

/** V8 cannot hold a string much longer than this. */
const LARGEST_FILE_MB = 500;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has locked it',
};

/** Reads a file, turning the system's errors into plain messages. */
export function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size <= LARGEST_FILE_MB * 1e6) return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
  throw new InputError(`Cannot read ${path}: it is over the limit of ${LARGEST_FILE_MB} MB.`);
}

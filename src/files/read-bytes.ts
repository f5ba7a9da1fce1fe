import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../core/errors';
import { checkBytes } from '../input/limits';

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
    checkBytes(statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
}

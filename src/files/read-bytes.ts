import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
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

const STANDARD_INPUT = 0;
const PIECE_BYTES = 1 << 16;

/** Reads a file, or for "-" standard input, turning the system's errors into plain messages. */
export function readBytes(path: string): Uint8Array {
  try {
    return path === '-' ? readStandardInput() : readFile(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path === '-' ? 'standard input' : path}: ${CAUSES[code] ?? message}.`);
  }
}

function readStandardInput(): Uint8Array {
  if (fstatSync(STANDARD_INPUT).isCharacterDevice() && process.stdin.isTTY)
    throw new InputError('Nothing is piped to standard input. Pipe a table in, or name a file.');
  const bytes = readToEnd(STANDARD_INPUT);
  if (bytes.length === 0) throw new InputError('Standard input is empty.');
  return bytes;
}

function readFile(path: string): Uint8Array {
  const status = statSync(path);
  checkBytes(status.size);
  if (status.isFile()) return readFileSync(path);
  const descriptor = openSync(path, 'r');
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A pipe has no size to check beforehand. */
function readToEnd(descriptor: number): Uint8Array {
  const buffer = Buffer.alloc(PIECE_BYTES);
  const pieces: Buffer[] = [];
  let size = 0;
  for (let length = readPiece(descriptor, buffer); length > 0; length = readPiece(descriptor, buffer)) {
    checkBytes((size += length));
    pieces.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(pieces);
}

function readPiece(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and a pipe that does not block gives one while it waits for its writer.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

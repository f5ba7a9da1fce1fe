import { InputError } from '../core/errors';
import { resolveChoices, type ReadingChoices } from './choices';
import { newContext, type Context } from './context';
import type { FileDataset, Reading } from './dataset';
import { BINARY_NAMES, binaryKindOf, type BinaryKind } from './formats/signatures';
import { checkBytes } from './limits';
import { readText } from './read-text';

/** A file that cannot be read, with what had been decided about it by then. */
export class ReadError extends InputError {
  constructor(
    message: string,
    readonly reading: Reading,
  ) {
    super(message);
  }
}

/**
 * Reads a delimited or aligned text table, JSON, JSON Lines or .tsf.
 *
 * @throws InputError if it holds no usable series.
 * @throws UsageError for a wrong choice.
 */
export function read(contents: Uint8Array | string, choices: ReadingChoices = {}): FileDataset {
  const context = newContext(resolveChoices(choices), 'text');
  try {
    const kind = checkedKind(contents);
    if (kind) throw new InputError(`The file is a ${BINARY_NAMES[kind]}, not plain text. Read it with readAsync.`);
    return readText(contents, context);
  } catch (error) {
    throw explained(error, context);
  }
}

/** As `read`, and also workbooks, Parquet, Feather, Stata files, gzip and zip, whose libraries are loaded on demand. */
export async function readAsync(contents: Uint8Array | string, choices: ReadingChoices = {}): Promise<FileDataset> {
  const context = newContext(resolveChoices(choices), 'text');
  try {
    const kind = checkedKind(contents);
    if (!kind || typeof contents === 'string') return readText(contents, context);
    return await (await import('./read-binary')).readBinary(contents, kind, context);
  } catch (error) {
    throw explained(error, context);
  }
}

function checkedKind(contents: Uint8Array | string): BinaryKind | undefined {
  checkBytes(contents.length);
  return typeof contents === 'string' ? undefined : binaryKindOf(contents);
}

function explained(error: unknown, { reading }: Context): unknown {
  return error instanceof InputError ? new ReadError(error.message, reading) : error;
}

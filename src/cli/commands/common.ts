// What every command takes and gives, and the steps that they share.
import { listSeries } from '../../analysis/select';
import { UsageError } from '../../core/errors';
import { flagName } from '../../core/field-names';
import { listedNames } from '../../core/lists';
import { SAMPLE_OPTIONS } from '../../core/methods/framework/sample-options';
import { readBytes } from '../../files/read-bytes';
import { forgetPlaces } from '../../input/cell-places';
import { READING_OPTIONS } from '../../input/choices';
import type { FileDataset } from '../../input/dataset';
import { readAsync } from '../../input/read';
import type { Arguments } from '../arguments';

export interface Output {
  json: () => unknown;
  text: () => string | Promise<string>;
  /** For standard error, where the text is data that has no place for them. */
  remarks?: string[];
}

/** Told what is under way. `done` runs from 0 to 1. */
export type OnProgress = (message: string, done: number) => void;

export type Flags = Arguments['flags'];

export type Command = (operands: string[], flags: Flags, onProgress?: OnProgress) => Output | Promise<Output>;

export async function load(file: string, choices: Flags, onProgress?: OnProgress): Promise<FileDataset> {
  onProgress?.('Reading the file', 0);
  return forgetPlaces(await readAsync(readBytes(file), choices));
}

/** The flags on reading the file, those on the sample, and the rest. */
export function splitFlags(flags: Flags): Flags[] {
  const groupOf = (name: string): number =>
    Object.hasOwn(READING_OPTIONS, name) ? 0 : Object.hasOwn(SAMPLE_OPTIONS, name) ? 1 : 2;
  return [0, 1, 2].map((group) =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => groupOf(name) === group)),
  );
}

export function refuseFlags(command: string, flags: Flags): void {
  const [name] = Object.keys(flags);
  if (name !== undefined) throw new UsageError(`${command} has no flag ${flagName(name)}.`);
}

export function namedColumns(list: string | true | undefined, { series }: FileDataset): string[] | undefined {
  const names = new Set(series.map(({ name }) => name));
  return typeof list === 'string' ? listedNames(list, (name) => names.has(name)) : undefined;
}

export function requiredColumns(list: string | true | undefined, dataset: FileDataset): string[] {
  const columns = namedColumns(list, dataset);
  if (!columns) throw new UsageError(`Name the columns to test with --columns. ${listSeries(dataset)}`);
  return columns;
}

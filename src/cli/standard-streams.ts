// Node's streams for standard output take a tenth of a small diagnosis to load, so files and pipes are written
// directly.
import { fstatSync, writeSync } from 'node:fs';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

type StreamName = keyof typeof DESCRIPTORS;

export function terminalAt(name: StreamName): NodeJS.WriteStream | undefined {
  return fstatSync(DESCRIPTORS[name]).isCharacterDevice() && process[name].isTTY ? process[name] : undefined;
}

export function write(name: StreamName, text: string, onError: (error: NodeJS.ErrnoException) => void): void {
  const viaStream = (rest: string | Buffer): void => void process[name].on('error', onError).write(rest);
  if (text === '') return;
  // A Windows console does not take UTF-8 as bytes.
  if (terminalAt(name)) return viaStream(text);
  let rest = Buffer.from(text);
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(DESCRIPTORS[name], rest));
  } catch (error) {
    // A pipe that does not block is full.
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') viaStream(rest);
    else onError(error as NodeJS.ErrnoException);
  }
}

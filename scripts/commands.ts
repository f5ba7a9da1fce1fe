// Running other programs from the scripts, on any platform.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fromRoot } from './paths';

/** Runs a program to its end, showing its output, and throws if it fails. */
export function runCommand(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  // On Windows npm and code are batch files, which only a shell can start.
  const shell = /\.cmd$/i.test(command);
  const words = [command, ...args].map((word) => (shell ? `"${word}"` : word));
  const { status, error } = spawnSync(words[0], words.slice(1), {
    cwd: fromRoot(),
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? `exit code ${status}`}`);
}

/** Runs a script of an installed package. */
export function runTool(path: string, args: string[]): void {
  runCommand(process.execPath, [fromRoot('node_modules', path), ...args]);
}

export function runNpm(args: string[], cwd: string): void {
  runCommand(findOnPath('npm') ?? 'npm', args, { cwd });
}

export function findOnPath(...names: string[]): string | undefined {
  const suffixes = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => suffixes.map((suffix) => join(folder, name + suffix))))
    .find((path) => existsSync(path));
}

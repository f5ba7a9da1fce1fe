// Compiling the engine takes longer than diagnosing a small file, and Node 20 has no cache of its own for that.
import { openSync, closeSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

export interface Loaded {
  exports: unknown;
  /** Saves what has been compiled so far. Absent if the saved code was used, or is not wanted. */
  keep?: () => void;
}

/**
 * Runs a CommonJS file, with the compiled code that was kept for it. That lies beside the file, where only those who
 * can change the file can change it. V8 checks no more of the source than its length, so `digest` must name its content.
 */
export function loadCompiled(file: string, digest: string, scope: { require: unknown; folder: string }): Loaded {
  const isWanted = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const kept = `${file}.${digest}-${process.versions.v8}-${process.arch}.compiled`;
  const cachedData = isWanted ? quietly(() => readFileSync(kept)) : undefined;
  const source = `(function (module, require, __dirname) {${readFileSync(file, 'latin1')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as (...given: unknown[]) => void)(module, scope.require, scope.folder);
  const isMissing = isWanted && (!cachedData || script.cachedDataRejected);
  return { exports: module.exports, keep: isMissing ? () => save(script, kept) : undefined };
}

/** Whole or not at all, since other processes may be reading it. */
function save(script: Script, path: string): void {
  const draft = `${path}.${process.pid}.compiled`;
  quietly(() => {
    // Opened first, so that a folder without leave to write costs no time.
    const descriptor = openSync(draft, 'w');
    try {
      writeFileSync(descriptor, script.createCachedData(), { flush: true });
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  });
  quietly(() => rmSync(draft, { force: true }));
}

/** Without the cache the program only starts more slowly. */
function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

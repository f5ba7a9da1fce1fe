// The worker process: its first message names a file, and the others are jobs to perform on it.
import { getPriority, setPriority } from 'node:os';
import { readingView } from '../analysis/reading-view';
import { refusalOf } from '../core/errors';
import { byLabel } from '../core/field-names';
import { ReadError } from '../input/read';
import type { Job, Source, Update, WorkerMessage } from './jobs';
import { performerFor } from './perform';
import { endWithHost } from './watch-host';

/** Each message of progress reaches the editor's window, so thousands of quick steps must not each send one. */
const PROGRESS_INTERVAL_MS = 100;
let lastProgressAt = -Infinity;

// So that the editor comes first.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + 5, 19));

const post = (message: WorkerMessage): void => void process.send?.(message);

function isDue(update: Update): boolean {
  if (update.type !== 'progress') return true;
  if (update.done > 0 && performance.now() - lastProgressAt < PROGRESS_INTERVAL_MS) return false;
  lastProgressAt = performance.now();
  return true;
}

function serve(source: Source): void {
  const perform = performerFor(source);
  process.on('message', ({ id, kind, input }: Job) => {
    perform(kind, input, (update) => isDue(update) && post({ id, ...update })).then(
      (output) => post({ id, type: 'done', output }),
      (error: unknown) => {
        const message = refusalOf(error);
        if (message === undefined) throw error;
        const reading = error instanceof ReadError ? readingView(error.reading, source.choices ?? {}) : undefined;
        post({ id, type: 'refused', failure: { message: byLabel(message), reading } });
      },
    );
  });
}

process.once('message', serve);
endWithHost();

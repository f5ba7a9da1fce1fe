import { setImmediate } from 'node:timers/promises';
import { byLabel } from '../core/field-names';
import type { ResultView } from '../protocol';
import { reworded } from '../report/reworded';
import type { Update } from './jobs';

/** The panel draws a page anew for each version of it. */
const PAGE_INTERVAL_MS = 250;

/** Posts the versions of a page as they come, and resolves to the last. */
export async function streamed(pages: Iterable<ResultView>, post: (update: Update) => void): Promise<ResultView> {
  let [latest, postedAt]: [ResultView | undefined, number] = [undefined, -Infinity];
  for (const page of pages) {
    latest = reworded(page, byLabel);
    if (performance.now() - postedAt >= PAGE_INTERVAL_MS) {
      post({ type: 'part', part: { page: { ...latest, progress: 'running' } } });
      postedAt = performance.now();
    }
    // Lets the message leave, and other jobs in.
    await setImmediate();
  }
  return latest as ResultView;
}

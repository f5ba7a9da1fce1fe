// A diagnosis spread over threads. Its result is that of `findingsOf`, whatever their number.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { planDiagnosis, type DiagnoseOptions } from '../analysis/diagnose-dataset';
import type { Findings, SeriesFinding } from '../core/diagnosis/findings';
import type { Sample } from '../core/diagnosis/sample';
import type { Dataset } from '../input/dataset';
import { reportWarm } from '../launch/warmth';
import { Pool } from './pool';
import type { TaskInput } from './tasks';

export interface PoolOptions {
  workers?: number | 'auto';
  /** The bundle of main.ts, if it is not beside this one. */
  script?: string;
  /** `done` runs from 0 to 1. */
  onProgress?: (message: string, done: number) => void;
  /** Called in the order of the columns. */
  onSeries?: (finding: SeriesFinding) => void;
}

/** Less work than this many values is done before a second thread has started and warmed up. */
const VALUES_PER_THREAD = 150_000;
/** Each thread holds copies of the columns that it works on. */
const MOST_THREADS = 8;
const LONG_COLUMN = 500_000;
const MOST_VALUES_IN_WORK = 2.5e6;

export async function findingsInPool(
  dataset: Dataset,
  options: DiagnoseOptions,
  given: PoolOptions = {},
): Promise<Findings> {
  const { workers = 'auto', script = join(__dirname, 'pool.js'), onProgress, onSeries } = given;
  const { columns, settings, pairsAmong, conclude } = planDiagnosis(dataset, options);
  const rowCount = dataset.rowLines.length;
  const sizeFor = (tasks: number): number => {
    const useful = Math.min(
      (tasks * rowCount) / VALUES_PER_THREAD,
      MOST_VALUES_IN_WORK / rowCount,
      availableParallelism(),
      MOST_THREADS,
    );
    return workers === 'auto' ? Math.max(Math.floor(useful), 1) : workers;
  };
  const share = sampleSharer();
  const pool = new Pool(script, rowCount > LONG_COLUMN);
  try {
    onProgress?.(`Testing column 1 of ${columns.length}`, 0);
    const inputs = columns.map(({ name, values }): TaskInput<'series'> => [{ name, values }, settings]);
    const series = await pool.map('series', inputs, sizeFor(inputs.length), (finding, i) => {
      share(finding);
      onSeries?.(finding);
      if (i + 1 < columns.length)
        onProgress?.(`Testing column ${i + 2} of ${columns.length}`, (0.7 * (i + 1)) / columns.length);
    });
    const diagnosed = columns.map(({ name, values }, i) => ({ name, values, finding: series[i] }));
    const selection = pairsAmong(diagnosed);
    const chosen = selection.pairs.map(([first, second]): TaskInput<'pair'> => [
      diagnosed[first],
      diagnosed[second],
      settings,
    ]);
    const pairs = await pool.map('pair', chosen, sizeFor(chosen.length), (finding, i) => {
      share(finding);
      onProgress?.(`Testing pair ${i + 1} of ${chosen.length}`, 0.7 + (0.3 * (i + 1)) / chosen.length);
    });
    // The threads' memory is freed before the last step takes its own.
    await pool.close();
    if (pool.hasWorkedHere) reportWarm();
    return conclude(diagnosed, selection, pairs);
  } finally {
    await pool.close();
  }
}

/** Most findings are on the same unbroken rows, and hundreds of copies of a million rows would fill the memory. */
function sampleSharer(): (finding: { sample: Sample }) => void {
  const known = new Map<string, Sample>();
  return (finding) => {
    if (finding.sample.gaps) return;
    const key = `${finding.sample.rows[0]} ${finding.sample.rows.length}`;
    finding.sample = known.get(key) ?? finding.sample;
    known.set(key, finding.sample);
  };
}

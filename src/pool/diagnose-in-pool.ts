// A diagnosis spread over threads. Its result is that of `findingsOf`, whatever their number.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { planDiagnosis, type DiagnoseOptions } from '../analysis/diagnose-dataset';
import type { DiagnosedSeries, Findings, PairFinding, SeriesFinding, SystemFinding } from '../core/diagnosis/findings';
import { rowCountOf, type Dataset } from '../input/dataset';
import { Pool } from './pool';
import { moveToSharedMemory, sampleSharer } from './sharing';
import type { Task } from './tasks';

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
const VALUES_PER_THREAD = 250_000;
const MOST_THREADS = 8;
/** Each thread holds a few dozen vectors as long as the columns. */
const MOST_VALUES_IN_WORK = 2.5e6;
/** Of the progress. */
const SERIES_FRACTION = 0.7;

/** Where it takes several threads, it moves the dataset's columns into memory that they share. */
export async function findingsInPool(
  dataset: Dataset,
  options: DiagnoseOptions,
  given: PoolOptions = {},
): Promise<Findings> {
  const { workers = 'auto', script = join(__dirname, 'pool.js'), onProgress, onSeries } = given;
  const { columns, settings, pairsAmong, wantsSystem, conclude } = planDiagnosis(dataset, options);
  const enlist = (tasks: number): number => {
    const threads = Math.min(workers === 'auto' ? usefulThreads(tasks, rowCountOf(dataset)) : workers, tasks);
    if (threads > 1) moveToSharedMemory(columns);
    return threads;
  };
  const share = sampleSharer();
  const pool = new Pool(script);

  const diagnoseEach = (): Promise<SeriesFinding[]> => {
    const count = columns.length;
    onProgress?.(`Testing column 1 of ${count}`, 0);
    const threads = enlist(count);
    const tasks = columns.map(({ name, values }): Task<'series'> => ({
      kind: 'series',
      input: [{ name, values }, settings],
    }));
    return pool.map(tasks, threads, (finding, i) => {
      share(finding);
      onSeries?.(finding);
      if (i + 1 < count) onProgress?.(`Testing column ${i + 2} of ${count}`, (SERIES_FRACTION * (i + 1)) / count);
    });
  };

  const diagnoseTogether = async (series: SeriesFinding[]): Promise<Findings> => {
    const withFindings = (): DiagnosedSeries[] =>
      columns.map(({ name, values }, i) => ({ name, values, finding: series[i] }));
    const selection = pairsAmong(withFindings());
    const count = selection.pairs.length;
    const [threads, diagnosed] = [enlist(count), withFindings()];
    // The system takes longest, so it goes first.
    const tasks: Task<'pair' | 'system'>[] = [
      { kind: 'system', input: [wantsSystem ? diagnosed : [], settings] },
      ...selection.pairs.map(([i, j]): Task<'pair'> => ({
        kind: 'pair',
        input: [diagnosed[i], diagnosed[j], settings],
      })),
    ];
    const [system, ...pairs] = await pool.map(tasks, threads, (finding, done) => {
      if (done > 0) share(finding as PairFinding);
      if (done < count)
        onProgress?.(`Testing pair ${done + 1} of ${count}`, SERIES_FRACTION + ((1 - SERIES_FRACTION) * done) / count);
    });
    return conclude(diagnosed, selection, pairs as PairFinding[], system as SystemFinding | null);
  };

  try {
    return await diagnoseTogether(await diagnoseEach());
  } finally {
    await pool.close();
  }
}

function usefulThreads(tasks: number, rowCount: number): number {
  const busy = (tasks * rowCount) / VALUES_PER_THREAD;
  return Math.max(Math.floor(Math.min(busy, MOST_VALUES_IN_WORK / rowCount, availableParallelism(), MOST_THREADS)), 1);
}

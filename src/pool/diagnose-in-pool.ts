// A diagnosis spread over threads. Its result is that of `findingsOf`, whatever their number.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { planDiagnosis, type DiagnoseOptions } from '../analysis/diagnose-dataset';
import type { Findings, PairFinding, SeriesFinding, SystemFinding } from '../core/diagnosis/findings';
import type { DiagnosedSeries } from '../core/diagnosis/pairs/diagnose-pair';
import type { Sample } from '../core/diagnosis/sample';
import type { Dataset } from '../input/dataset';
import { reportWarm } from '../launch/warmth';
import { Pool } from './pool';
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

/** Where it takes several threads, it moves the dataset's columns into memory that they share. */
export async function findingsInPool(
  dataset: Dataset,
  options: DiagnoseOptions,
  given: PoolOptions = {},
): Promise<Findings> {
  const { workers = 'auto', script = join(__dirname, 'pool.js'), onProgress, onSeries } = given;
  const { columns, settings, pairsAmong, wantsSystem, conclude } = planDiagnosis(dataset, options);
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
  const pool = new Pool(script);
  const sizeAfterSharing = (tasks: number): number => {
    const size = Math.min(sizeFor(tasks), tasks);
    if (size > 1) for (const column of columns) column.values = inSharedMemory(column.values);
    return size;
  };
  try {
    onProgress?.(`Testing column 1 of ${columns.length}`, 0);
    const forSeries = sizeAfterSharing(columns.length);
    const singles = columns.map(({ name, values }): Task<'series'> => ({
      kind: 'series',
      input: [{ name, values }, settings],
    }));
    const series = await pool.map(singles, forSeries, (finding, i) => {
      share(finding);
      onSeries?.(finding);
      if (i + 1 < columns.length)
        onProgress?.(`Testing column ${i + 2} of ${columns.length}`, (0.7 * (i + 1)) / columns.length);
    });
    const diagnosedNow = (): DiagnosedSeries[] =>
      columns.map(({ name, values }, i) => ({ name, values, finding: series[i] }));
    const selection = pairsAmong(diagnosedNow());
    const count = selection.pairs.length;
    const forPairs = sizeAfterSharing(count);
    const diagnosed = diagnosedNow();
    const joint = selection.pairs.map(([first, second]): Task<'pair' | 'system'> => ({
      kind: 'pair',
      input: [diagnosed[first], diagnosed[second], settings],
    }));
    // The longest task goes first.
    const system: Task<'system'>[] = wantsSystem ? [{ kind: 'system', input: [diagnosed, settings] }] : [];
    const outputs = await pool.map<'pair' | 'system'>([...system, ...joint], forPairs, (finding, i) => {
      if (!finding || !('sample' in finding)) return;
      share(finding);
      const done = i + 1 - system.length;
      onProgress?.(`Testing pair ${done} of ${count}`, 0.7 + (0.3 * done) / count);
    });
    reportWarm();
    const pairs = outputs.slice(system.length) as PairFinding[];
    return conclude(diagnosed, selection, pairs, wantsSystem ? (outputs[0] as SystemFinding | null) : null);
  } finally {
    await pool.close();
  }
}

function inSharedMemory(values: Float64Array): Float64Array {
  if (values.buffer instanceof SharedArrayBuffer) return values;
  const shared = new Float64Array(new SharedArrayBuffer(values.byteLength));
  shared.set(values);
  return shared;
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

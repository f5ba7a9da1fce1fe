import { examine, type ProgressListener } from '../analysis/diagnose';
import { readingView } from '../analysis/reading-view';
import { rowLabelOf } from '../analysis/row-label';
import { runOnDataset } from '../analysis/run-on-dataset';
import { UsageError } from '../core/errors';
import { methods } from '../core/methods/catalog';
import { readBytes } from '../files/read-bytes';
import type { Dataset } from '../input/dataset';
import { readAsync, ReadError } from '../input/read';
import { runView } from '../report/run-view';
import { diagnosisView } from '../report/views';
import type { Job, JobKind, Jobs } from './jobs';

type Performers = {
  [Kind in JobKind]: (
    dataset: Dataset,
    input: Jobs[Kind]['input'],
    onProgress: ProgressListener,
  ) => Jobs[Kind]['output'];
};

const PERFORMERS: Performers = {
  diagnose: (dataset, { source, options }, onProgress) => ({
    ...diagnosisView(dataset, examine(dataset, options, onProgress), rowLabelOf(dataset)),
    reading: readingView(dataset.reading, source.choices ?? {}),
  }),
  choices: (dataset) => ({ methods: methods(), columns: dataset.series.map(({ name }) => name) }),
  run: (dataset, { request }) => runView(runOnDataset(dataset, request), dataset.notes, rowLabelOf(dataset)),
};

export async function perform<Kind extends JobKind>(
  job: Job<Kind>,
  onProgress: ProgressListener,
): Promise<Jobs[Kind]['output']> {
  const { source } = job.input;
  onProgress('Reading the file', 0);
  const contents = 'path' in source ? readBytes(source.path) : source.contents;
  const dataset = await readAsync(contents, source.choices).catch((error: unknown) => {
    // A mistyped choice must leave the form on screen, where it can be put right.
    throw error instanceof UsageError
      ? new ReadError(error.message, { format: 'text', found: {}, sheets: [], columns: [] })
      : error;
  });
  return PERFORMERS[job.kind](dataset, job.input, onProgress);
}

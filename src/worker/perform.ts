import { examine, type ProgressListener } from '../analysis/diagnose';
import { rowLabelOf } from '../analysis/row-label';
import { runOnDataset } from '../analysis/run-on-dataset';
import { methods } from '../core/methods/catalog';
import { readBytes } from '../files/read-bytes';
import type { Dataset } from '../input/dataset';
import { read } from '../input/read';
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
  diagnose: (dataset, { options }, onProgress) =>
    diagnosisView(dataset, examine(dataset, options, onProgress), rowLabelOf(dataset)),
  choices: (dataset) => ({ methods: methods(), columns: dataset.series.map(({ name }) => name) }),
  run: (dataset, { request }) => runView(runOnDataset(dataset, request), dataset.notes, rowLabelOf(dataset)),
};

export function perform<Kind extends JobKind>(job: Job<Kind>, onProgress: ProgressListener): Jobs[Kind]['output'] {
  const { source } = job.input;
  onProgress('Reading the file', 0);
  const dataset = read('path' in source ? readBytes(source.path) : source.contents);
  return PERFORMERS[job.kind](dataset, job.input, onProgress);
}

// A transformed column as text: a table of its own, or the insertions that add it to its file.
import { InputError } from '../core/errors';
import { appendedColumn, type Insertion } from '../input/append-column';
import { rowCountOf, type Dataset, type FileDataset, type Series } from '../input/dataset';
import type { Analysis } from '../protocol';
import { preparedColumns } from './prepare';
import { seriesTable, withoutRoundingNoise } from './series-table';

/** An edit of more lines than this would freeze the editor. */
const MOST_EDITED_ROWS = 100_000;

function transformedSeries(dataset: Dataset, analysis: Analysis): Series[] {
  return preparedColumns(dataset, analysis).series.map(withoutRoundingNoise);
}

export function transformedTable(dataset: Dataset, analysis: Analysis): string {
  return `${seriesTable({ ...dataset, series: transformedSeries(dataset, analysis) })}\n`;
}

export function transformedInsertions(dataset: FileDataset, analysis: Analysis, text: string): Insertion[] {
  if (rowCountOf(dataset) > MOST_EDITED_ROWS) {
    throw new InputError('The file is too long to add a column in one edit. Write the column to a new document.');
  }
  return appendedColumn(text, dataset, transformedSeries(dataset, analysis)[0]);
}

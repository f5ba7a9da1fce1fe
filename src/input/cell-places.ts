import type { FileDataset, FileSeries, Series, Span } from './dataset';

/** Kept beside the dataset, which stays plain data that can be copied. */
const PLACES = new WeakMap<Span, (row: number) => Span | undefined>();

export function recordPlaces({ header }: FileSeries, spanAt: (row: number) => Span | undefined): void {
  PLACES.set(header, spanAt);
}

/** Where a series' value stands in a text file. A transformed copy of the series shares its places. */
export function placeOf({ header }: Series, row: number): Span | undefined {
  return header && PLACES.get(header)?.(row);
}

/** The places keep the whole text of the file in memory, which a caller that marks no cell can do without. */
export function forgetPlaces(dataset: FileDataset): FileDataset {
  for (const { header } of dataset.series) PLACES.delete(header);
  return dataset;
}

// What threads and findings need not each have a copy of.
import type { NamedSeries, Sample } from '../core/sample';

/** In place, so that the old copies are freed. */
export function moveToSharedMemory(columns: NamedSeries[]): void {
  for (const column of columns) {
    if (column.values.buffer instanceof SharedArrayBuffer) continue;
    const shared = new Float64Array(new SharedArrayBuffer(column.values.byteLength));
    shared.set(column.values);
    column.values = shared;
  }
}

/** Most findings are on the same unbroken rows, and hundreds of copies of a million rows would fill the memory. */
export function sampleSharer(): (finding: { sample: Sample }) => void {
  const known = new Map<string, Sample>();
  return (finding) => {
    if (finding.sample.gaps) return;
    const key = `${finding.sample.rows[0]} ${finding.sample.rows.length}`;
    finding.sample = known.get(key) ?? finding.sample;
    known.set(key, finding.sample);
  };
}

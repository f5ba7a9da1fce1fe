import { median } from '../../src/core/numerics/vector';

/** The median of warm runs, in milliseconds. */
export function medianTime(work: () => unknown, repeats = 15): number {
  const once = (): number => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  for (let spent = 0; spent < 300;) spent += once();
  return median(Float64Array.from({ length: repeats }, once));
}

export function formatTime(ms: number): string {
  return ms < 1000 ? `${Number(ms.toPrecision(2))} ms` : `${Number((ms / 1000).toPrecision(ms < 10_000 ? 2 : 3))} s`;
}

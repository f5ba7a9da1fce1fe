import { Random } from '../../src/core/numerics/random';
import { ar, clustered, cointegrated, drifting, plus, walk } from '../validation/processes';

/** A CSV of independent random walks, by the minute or under a counter. Every pair of them is a candidate for cointegration. */
export function walksCsv(columnCount: number, rowCount: number, isDated = true): string {
  const random = new Random(columnCount + rowCount);
  const columns = Array.from({ length: columnCount }, () => walk(random, rowCount));
  return csvOf(columns, (t) =>
    isDated ? new Date(Date.UTC(2020, 0, 1, 0, t)).toISOString().slice(0, 16) : String(t + 1),
  );
}

/**
 * A CSV like a table of monthly macro data: growing levels, of which the first and every fourth is seasonal, and rates.
 */
export function monthlyCsv(columnCount: number, rowCount: number): string {
  const random = new Random(columnCount + rowCount);
  const columns = Array.from({ length: columnCount }, (_, i) =>
    i % 4 === 3
      ? ar(0.95)(random, rowCount).map((value) => 6 + 0.3 * value)
      : drifting(0.3, clustered)(random, rowCount).map(
          (value, t) => 100 * Math.exp(0.01 * value + (i % 4 === 0 ? 0.1 * Math.sin((Math.PI * t) / 6) : 0)),
        ),
  );
  return csvOf(columns, (t) => new Date(Date.UTC(1959, t)).toISOString().slice(0, 10));
}

/** An hourly CSV that takes the stages which walks skip: seasons, breaks, a bubble, outliers and a related pair. */
export function eventfulCsv(rowCount: number): string {
  const random = new Random(rowCount);
  const seasons = (_: number, t: number): number =>
    3 * Math.sin((Math.PI * t) / 12) + (Math.floor(t / 24) % 7 > 4 ? 2 : 0);
  const boom = (fraction: number): number =>
    fraction > 0.5 && fraction < 0.6 ? Math.sqrt(rowCount) * Math.exp(30 * (fraction - 0.5)) : 0;
  const columns = [
    plus(ar(0.7), (fraction, t) => seasons(fraction, t) + (t % 997 === 500 ? 30 : 0))(random, rowCount),
    plus(ar(0.5), (fraction) => [0, 3, 1, 5, 2, 6][Math.min(Math.floor(6 * fraction), 5)])(random, rowCount),
    plus(walk, boom)(random, rowCount),
    ...cointegrated(2, ar(0.9))(random, rowCount),
  ];
  return csvOf(columns, (t) => new Date(Date.UTC(1910, 0, 1, t)).toISOString().slice(0, 16));
}

function csvOf(columns: Float64Array[], timeOf: (t: number) => string): string {
  const rows = Array.from(columns[0], (_, t) => [timeOf(t), ...columns.map((column) => column[t].toFixed(4))].join());
  return [['time', ...columns.map((_, i) => `y${i}`)].join(), ...rows].join('\n');
}

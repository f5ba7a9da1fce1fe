// What the tables with several sample lengths share: their probabilities and their file.
import { writeFileSync } from 'node:fs';
import { fromRoot } from '../paths';

const LOWER_HALF = [1, 5, 10, 25, 50, 100, 200, 350];
const PROBABILITIES = [...LOWER_HALF, 500, ...LOWER_HALF.map((p) => 1000 - p).reverse()].map((p) => p / 1000);

export function quantilesOf(draws: Float64Array): number[] {
  const sorted = draws.toSorted();
  return PROBABILITIES.map((p) => Number(sorted[Math.round(p * (sorted.length - 1))].toPrecision(4)));
}

export function writeTable(id: string, settings: object, distributions: [key: string, quantiles: unknown][]): void {
  const line = ([name, value]: [string, unknown]): string => `"${name}": ${JSON.stringify(value)}`;
  const head = Object.entries({ ...settings, probabilities: PROBABILITIES }).map(line);
  writeFileSync(
    fromRoot('src/core/distributions/tables', `${id}.json`),
    `{\n  ${head.join(',\n  ')},\n  "quantiles": {\n    ${distributions.map(line).join(',\n    ')}\n  }\n}\n`,
  );
}

// Writes the quantile tables of null distributions that have no formula: `npm run tables [-- ID…]`.
import { writeFileSync } from 'node:fs';
import { Random } from '../../src/core/numerics/random';
import { range } from '../../src/core/numerics/vector';
import { fromRoot } from '../paths';
import { COINTEGRATION_DISTRIBUTIONS, type SimulatedFamily } from './cointegration-distributions';
import { GRIDS, type SimulatedGrid } from './grids';
import { DISTRIBUTIONS, type SimulatedDistribution } from './distributions';

const LOWER_HALF = [1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, ...range(2, 19).map((i) => 25 * i)];
/** Symmetric, as `tabulatedLaw` requires, and denser in the tails. */
const THOUSANDTHS = [...LOWER_HALF, 500, ...LOWER_HALF.map((p) => 1000 - p).reverse()];

const probabilities = THOUSANDTHS.map((p) => p / 1000);

function quantilesOf(draws: Float64Array): string {
  draws.sort();
  return JSON.stringify(probabilities.map((p) => Number(draws[Math.round(p * (draws.length - 1))].toPrecision(5))));
}

function distributionQuantiles({ seed, length, replications, draw }: SimulatedDistribution): string {
  const random = new Random(seed);
  return quantilesOf(Float64Array.from({ length: replications }, () => draw(random, length)));
}

function familyQuantiles({ seed, length, replications, drawAll }: SimulatedFamily): string {
  const random = new Random(seed);
  const draws: Record<string, Float64Array> = {};
  for (let i = 0; i < replications; i++) {
    drawAll(random, length, (name, value) => ((draws[name] ??= new Float64Array(replications))[i] = value));
  }
  const lines = Object.entries(draws).map(([name, values]) => `    "${name}": ${quantilesOf(values)}`);
  return `{\n${lines.join(',\n')}\n  }`;
}

/** A grid holds many distributions, so each has fewer quantiles and digits. */
const GRID_HALF = [1, 2.5, 5, 10, 25, 50, 100, 200, 350];
const GRID_PROBABILITIES = [...GRID_HALF, 500, ...GRID_HALF.map((p) => 1000 - p).reverse()].map((p) => p / 1000);

function gridQuantiles({ seed, points }: SimulatedGrid): string {
  const random = new Random(seed);
  const lines = points.map(({ key, replications, draw }) => {
    const draws = Array.from({ length: replications }, () => draw(random));
    const quantiles = draws[0].map((_, i) => {
      const sorted = Float64Array.from(draws, (statistics) => statistics[i]).sort();
      return GRID_PROBABILITIES.map((p) => Number(sorted[Math.round(p * (replications - 1))].toFixed(3)));
    });
    return `    "${key}": ${JSON.stringify(quantiles)}`;
  });
  return `{\n${lines.join(',\n')}\n  }`;
}

function write(id: string, settings: object, quantiles: string): void {
  const lines = Object.entries(settings).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  lines.push(`  "quantiles": ${quantiles}`);
  writeFileSync(fromRoot('src/core/distributions/tables', `${id}.json`), `{\n${lines.join(',\n')}\n}\n`);
  console.log(`Wrote ${id}.json`);
}

function tabulate(distribution: SimulatedDistribution | SimulatedFamily | SimulatedGrid): void {
  const { id, seed } = distribution;
  if ('points' in distribution)
    return write(id, { seed, ...distribution.axes, probabilities: GRID_PROBABILITIES }, gridQuantiles(distribution));
  const { length, replications } = distribution;
  write(
    id,
    { seed, length, replications, probabilities },
    'draw' in distribution ? distributionQuantiles(distribution) : familyQuantiles(distribution),
  );
}

const distributions = [...DISTRIBUTIONS, ...COINTEGRATION_DISTRIBUTIONS, ...GRIDS];
const ids = process.argv.slice(2);
const unknown = ids.filter((id) => !distributions.some((distribution) => distribution.id === id));
if (unknown.length > 0) throw new Error(`scripts/tables has no distribution named ${unknown.join(', ')}.`);
distributions.filter((distribution) => ids.length === 0 || ids.includes(distribution.id)).forEach(tabulate);

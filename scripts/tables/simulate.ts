// Writes the quantile tables of null laws that have no formula: `npm run tables [-- ID…]`.
import { writeFileSync } from 'node:fs';
import { Random } from '../../src/core/numerics/random';
import { range } from '../../src/core/numerics/vector';
import { fromRoot } from '../paths';
import { LAWS, type SimulatedLaw } from './laws';

const LOWER_HALF = [1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, ...range(2, 19).map((i) => 25 * i)];
/** Symmetric, as `tabulatedLaw` requires, and denser in the tails. */
const THOUSANDTHS = [...LOWER_HALF, 500, ...LOWER_HALF.map((p) => 1000 - p).reverse()];

function tabulate({ id, seed, length, replications, draw }: SimulatedLaw): void {
  const random = new Random(seed);
  const draws = Float64Array.from({ length: replications }, () => draw(random, length)).sort();
  const probabilities = THOUSANDTHS.map((p) => p / 1000);
  const quantiles = probabilities.map((p) => Number(draws[Math.round(p * (replications - 1))].toPrecision(5)));
  const fields = Object.entries({ seed, length, replications, probabilities, quantiles });
  const lines = fields.map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  writeFileSync(fromRoot('src/core/distributions/tables', `${id}.json`), `{\n${lines.join(',\n')}\n}\n`);
  console.log(`Wrote ${id}.json`);
}

const ids = process.argv.slice(2);
const unknown = ids.filter((id) => !LAWS.some((law) => law.id === id));
if (unknown.length > 0) throw new Error(`scripts/tables/laws.ts has no law named ${unknown.join(', ')}.`);
LAWS.filter((law) => ids.length === 0 || ids.includes(law.id)).forEach(tabulate);

// Writes the quantile tables of null laws that have no formula: `npm run tables [-- ID…]`.
import { writeFileSync } from 'node:fs';
import { Random } from '../../src/core/numerics/random';
import { range } from '../../src/core/numerics/vector';
import { fromRoot } from '../paths';
import { COINTEGRATION_LAWS, type SimulatedFamily } from './cointegration-laws';
import { LAWS, type SimulatedLaw } from './laws';

const LOWER_HALF = [1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, ...range(2, 19).map((i) => 25 * i)];
/** Symmetric, as `tabulatedLaw` requires, and denser in the tails. */
const THOUSANDTHS = [...LOWER_HALF, 500, ...LOWER_HALF.map((p) => 1000 - p).reverse()];

const probabilities = THOUSANDTHS.map((p) => p / 1000);

function quantilesOf(draws: Float64Array): string {
  draws.sort();
  return JSON.stringify(probabilities.map((p) => Number(draws[Math.round(p * (draws.length - 1))].toPrecision(5))));
}

function lawQuantiles({ seed, length, replications, draw }: SimulatedLaw): string {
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

function tabulate(law: SimulatedLaw | SimulatedFamily): void {
  const { id, seed, length, replications } = law;
  const fields = Object.entries({ seed, length, replications, probabilities });
  const lines = fields.map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  lines.push(`  "quantiles": ${'draw' in law ? lawQuantiles(law) : familyQuantiles(law)}`);
  writeFileSync(fromRoot('src/core/distributions/tables', `${id}.json`), `{\n${lines.join(',\n')}\n}\n`);
  console.log(`Wrote ${id}.json`);
}

const laws = [...LAWS, ...COINTEGRATION_LAWS];
const ids = process.argv.slice(2);
const unknown = ids.filter((id) => !laws.some((law) => law.id === id));
if (unknown.length > 0) throw new Error(`scripts/tables has no law named ${unknown.join(', ')}.`);
laws.filter((law) => ids.length === 0 || ids.includes(law.id)).forEach(tabulate);

// Writes the null distributions of the screening tests: `npm run tables:screening`.
import { writeFileSync } from 'node:fs';
import { adfMaxStatistic } from '../../src/core/methods/unit-root/adf-max';
import { explosiveStatistic } from '../../src/core/methods/unit-root/explosive-root';
import { TABULATED_BREAKS } from '../../src/core/methods/common/screening-distributions';
import { fitMean, hasManyBreaks, MEAN_SHAPES, type MeanShape } from '../../src/core/methods/breaks/common/mean-shapes';
import { reversionOf } from '../../src/core/methods/common/reversion';
import { splineRelation } from '../../src/core/methods/cointegration/common/spline-relation';
import { varianceChangeOf } from '../../src/core/methods/breaks/variance-change';
import { Random } from '../../src/core/numerics/random';
import { normalize } from '../../src/core/numerics/trend';
import { cumulativeSum, demean, dot } from '../../src/core/numerics/vector';
import { fromRoot } from '../paths';

const LENGTHS = [50, 400];
const REPLICATIONS = 100_000;
const SEED = 1;
const random = new Random(SEED);
const LOWER_HALF = [1, 2.5, 5, 10, 25, 50, 75, 100, 150, 200, 300, 400];
const PROBABILITIES = [...LOWER_HALF, 500, ...LOWER_HALF.map((p) => 1000 - p).reverse()].map((p) => p / 1000);

/** Each statistic as a function of Gaussian white noise. */
const STATISTICS: Record<string, (noise: Float64Array) => number> = {
  'explosive-root': (noise) => explosiveStatistic(cumulativeSum(cumulativeSum(noise)), 1).statistic,
  'curved-cointegration'(noise) {
    const [walk, time] = [cumulativeSum(noise), noise.map((_, t) => t)].map((x) => normalize(x, 'c'));
    return reversionOf(splineRelation(walk, time).residuals, 0).tau;
  },
};
const MEANS = (Object.keys(MEAN_SHAPES) as MeanShape[]).flatMap(
  (shape): { shape: MeanShape; name: string; count?: number }[] =>
    hasManyBreaks(shape)
      ? TABULATED_BREAKS.map((count) => ({ shape, name: `${shape} ${count}`, count }))
      : [{ shape, name: shape }],
);
for (const { shape, name, count } of MEANS) {
  STATISTICS[`adf-max ${name}`] = (noise) => {
    const { residuals } = fitMean(normalize(cumulativeSum(noise), 'c'), shape, count);
    return adfMaxStatistic(residuals, reversionOf(residuals, 0));
  };
}
for (const { shape, name, count } of MEANS) {
  if (shape === 'constant' || shape === 'trend' || shape === 'quadratic') continue;
  STATISTICS[`sup-wald ${name}`] = (noise) => {
    const y = demean(noise);
    const { ssr } = fitMean(y, shape, count);
    return (dot(y, y) - ssr) / (ssr / y.length);
  };
}

STATISTICS['variance-change'] = (noise) => {
  // GARCH(0.15, 0.8): about as persistent as daily returns.
  let variance = 1;
  const shock = (z: number): number => {
    const value = Math.sqrt(variance) * z;
    variance = 0.05 + 0.15 * value ** 2 + 0.8 * variance;
    return value;
  };
  random.normals(50).forEach(shock);
  return varianceChangeOf(noise.map(shock)).statistic;
};

// The distributions with many breaks come last, so that they take no random numbers from the others.
const lines = Object.entries(STATISTICS)
  .sort(([a], [b]) => Number(a.includes('many')) - Number(b.includes('many')))
  .map(([name, statistic]) => {
    const quantiles = LENGTHS.map((n) => {
      const draws = Float64Array.from({ length: REPLICATIONS }, () => statistic(random.normals(n))).sort();
      return PROBABILITIES.map((p) => Number(draws[Math.round(p * (REPLICATIONS - 1))].toFixed(3)));
    });
    return `    "${name}": ${JSON.stringify(quantiles)}`;
  });
const settings = { seed: SEED, lengths: LENGTHS, replications: REPLICATIONS, probabilities: PROBABILITIES };
const head = Object.entries(settings).map(([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`);
writeFileSync(
  fromRoot('src/core/distributions/tables/screening.json'),
  `{\n${head.join('')}  "quantiles": {\n${lines.join(',\n')}\n  }\n}\n`,
);

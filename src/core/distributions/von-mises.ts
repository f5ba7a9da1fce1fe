// The distribution of the sum of `df` independent integrals of a squared Brownian bridge. With df = 1 it is that of
// KPSS.
import { memoized } from '../numerics/memoized';
import type { NullDistribution } from './null-distribution';

/** The inversion is accurate well below this. */
const SMALLEST_P = 1e-8;

/** ln of the modulus at which the characteristic function is cut off. */
const NEGLIGIBLE = -28;

const distributions = memoized<NullDistribution>(200);

export function vonMisesDistribution(df: number): NullDistribution {
  return distributions(df, () => invertedDistribution(df));
}

/** ln(z / sinh z) for z = √u·(1 − i), written so that its imaginary part never wraps round. */
function logCharacteristic(u: number): { real: number; imaginary: number } {
  const root = Math.sqrt(u);
  const decay = Math.exp(-2 * root);
  const [real, imaginary] = [1 - decay * Math.cos(2 * root), -decay * Math.sin(2 * root)];
  return {
    real: Math.log((2 * Math.SQRT2 * root) / Math.hypot(real, imaginary)) - root,
    imaginary: root - Math.PI / 4 - Math.atan2(imaginary, real),
  };
}

/** The characteristic function is (z / sinh z)^(df/2). The midpoint rule errs only by the mass beyond `reach`. */
function invertedDistribution(df: number): NullDistribution {
  const reach = df / 6 + 10 * Math.sqrt(df / 45) + 5;
  const terms: { u: number; weight: number; phase: number }[] = [];
  for (let j = 0.5; ; j++) {
    const u = (2 * Math.PI * j) / reach;
    const { real, imaginary } = logCharacteristic(u);
    if ((df / 2) * real < NEGLIGIBLE) break;
    terms.push({ u, weight: Math.exp((df / 2) * real) / (Math.PI * j), phase: (df / 2) * imaginary });
  }
  const tail = (x: number): number =>
    x >= reach ? 0 : terms.reduce((total, { u, weight, phase }) => total + weight * Math.sin(phase - u * x), 0.5);
  const criticalValues = memoized<number>(50);
  return {
    name: `von Mises(${df})`,
    tail: 'upper',
    pValue(statistic) {
      const value = Math.min(tail(statistic), 1);
      return value < SMALLEST_P ? { value: SMALLEST_P, bound: '<' } : { value };
    },
    criticalValue: (level) =>
      criticalValues(level, () => {
        let [low, high] = [0, reach];
        while (high - low > 1e-9) {
          const middle = (low + high) / 2;
          if (tail(middle) > level) low = middle;
          else high = middle;
        }
        return high;
      }),
  };
}

import { memoized } from '../numerics/memoized';
import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';
import type { NullDistribution } from './null-distribution';

/** Every result gives three critical values, and each takes a search. */
const criticalValues = memoized<number>(1000);

export function normalCdf(z: number): number {
  return erfc(-z / Math.SQRT2) / 2;
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

export const absoluteNormalDistribution: NullDistribution = {
  name: '|N(0, 1)|',
  tail: 'upper',
  pValue: (statistic) => ({ value: 2 * normalCdf(-statistic) }),
  criticalValue: (level) => -normalQuantile(level / 2),
};

export function chiSquareDistribution(df: number): NullDistribution {
  return {
    name: `χ²(${df})`,
    tail: 'upper',
    pValue: (statistic) => ({ value: statistic > 0 ? gammainc(statistic / 2, df / 2, true, true) : 1 }),
    criticalValue: (level) => criticalValues(`${df} ${level}`, () => 2 * gammaincinv(level, df / 2, true)),
  };
}

export function fDistribution(df1: number, df2: number): NullDistribution {
  return {
    name: `F(${df1}, ${df2})`,
    tail: 'upper',
    pValue: (statistic) => ({ value: statistic > 0 ? betainc(df2 / (df2 + df1 * statistic), df2 / 2, df1 / 2) : 1 }),
    criticalValue: (level) => (df2 / df1) * (1 / betaincinv(level, df2 / 2, df1 / 2) - 1),
  };
}

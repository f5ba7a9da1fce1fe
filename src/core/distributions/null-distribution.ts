export interface PValue {
  value: number;
  /**
   * Set when the statistic lies beyond what is known of the distribution: the true p-value is below or above `value`.
   */
  bound?: '<' | '>';
}

/** The distribution of a statistic under the null hypothesis. Its p-values and critical values always agree. */
export interface NullDistribution {
  name: string;
  /** The tail in which the test rejects. With `both`, critical values are for the absolute statistic. */
  tail: 'lower' | 'upper' | 'both';
  pValue(statistic: number): PValue;
  criticalValue(level: number): number;
}

/** The distribution of a signed statistic whose absolute value follows `absolute`. */
export function twoSidedDistribution(absolute: NullDistribution): NullDistribution {
  return { ...absolute, tail: 'both', pValue: (statistic) => absolute.pValue(Math.abs(statistic)) };
}

/** The distribution of a statistic multiplied by a positive factor. */
export function scaledDistribution(distribution: NullDistribution, factor: number): NullDistribution {
  return {
    ...distribution,
    pValue: (statistic) => distribution.pValue(statistic / factor),
    criticalValue: (level) => factor * distribution.criticalValue(level),
  };
}

export interface PValue {
  value: number;
  /** Set when the statistic lies beyond what is known of the law: the true p-value is below or above `value`. */
  bound?: '<' | '>';
}

/** The distribution of a statistic under the null hypothesis. Its p-values and critical values always agree. */
export interface NullLaw {
  name: string;
  /** The tail in which the test rejects. With `both`, critical values are for the absolute statistic. */
  tail: 'lower' | 'upper' | 'both';
  pValue(statistic: number): PValue;
  criticalValue(level: number): number;
}

/** The law of a signed statistic whose absolute value follows `absolute`. */
export function twoSidedLaw(absolute: NullLaw): NullLaw {
  return { ...absolute, tail: 'both', pValue: (statistic) => absolute.pValue(Math.abs(statistic)) };
}

/** The law of a statistic multiplied by a positive factor. */
export function scaledLaw(law: NullLaw, factor: number): NullLaw {
  return {
    ...law,
    pValue: (statistic) => law.pValue(statistic / factor),
    criticalValue: (level) => factor * law.criticalValue(level),
  };
}

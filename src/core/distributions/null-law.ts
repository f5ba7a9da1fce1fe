export interface PValue {
  value: number;
  /** Set when the statistic lies beyond what is known of the law: the true p-value is below or above `value`. */
  bound?: '<' | '>';
}

/** The distribution of a statistic under the null hypothesis. Its p-values and critical values always agree. */
export interface NullLaw {
  name: string;
  /** The tail in which the test rejects. */
  tail: 'lower' | 'upper';
  pValue(statistic: number): PValue;
  criticalValue(level: number): number;
}

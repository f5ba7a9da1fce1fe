import type { NullDistribution } from './null-distribution';

/** Bounds the distribution of the most extreme of `count` statistics, each of which follows `law`. */
export function bonferroniDistribution(distribution: NullDistribution, count: number): NullDistribution {
  if (count === 1) return distribution;
  return {
    name: `${distribution.name}, Bonferroni bound for the best of ${count}`,
    tail: distribution.tail,
    pValue(statistic) {
      const single = distribution.pValue(statistic);
      return count * single.value < 1 ? { ...single, value: count * single.value } : { value: 1 };
    },
    criticalValue: (level) => distribution.criticalValue(level / count),
  };
}

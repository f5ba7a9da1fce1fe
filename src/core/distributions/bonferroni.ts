import type { NullLaw } from './null-law';

/** Bounds the law of the most extreme of `count` statistics, each of which follows `law`. */
export function bonferroniLaw(law: NullLaw, count: number): NullLaw {
  if (count === 1) return law;
  return {
    name: `${law.name}, Bonferroni bound for the best of ${count}`,
    tail: law.tail,
    pValue(statistic) {
      const single = law.pValue(statistic);
      return count * single.value < 1 ? { ...single, value: count * single.value } : { value: 1 };
    },
    criticalValue: (level) => law.criticalValue(level / count),
  };
}

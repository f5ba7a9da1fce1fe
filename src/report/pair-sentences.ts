import type { PairFinding } from '../core/diagnosis/findings';
import { formatNumber } from './format';

const USE_DIFFERENCES = 'Relate their differences: a regression in levels may be spurious.';

export function describePair({ columns: [y, x], relation }: PairFinding): { summary: string; advice: string } {
  if (relation.verdict === 'none') {
    return { summary: 'No linear long-run relation was found: they can drift apart.', advice: USE_DIFFERENCES };
  }
  if (relation.verdict === 'linear') {
    const { intercept, slope, isExact } = relation;
    const line = `${formatNumber(intercept)} ${slope < 0 ? '-' : '+'} ${formatNumber(Math.abs(slope))} × ${x}`;
    return isExact
      ? { summary: `One is calculated from the other: ${y} = ${line}.`, advice: 'Keep only one of the two.' }
      : {
          summary: `Cointegrated: they keep returning to ${y} ≈ ${line}.`,
          advice: 'Use an error-correction model: differences alone would lose the long-run relation.',
        };
  }
  switch (relation.cause) {
    case 'one-direction':
      return {
        summary: 'Inconclusive: cointegration shows with one of the two as the dependent series, but not the other.',
        advice: `Unless theory supports the relation, do not rely on it. ${USE_DIFFERENCES}`,
      };
    case 'many-pairs':
      return {
        summary: 'Inconclusive: alone they would pass as cointegrated, but among this many pairs that could be chance.',
        advice: 'If you expected this relation beforehand, run Engle-Granger on these two columns alone.',
      };
    case 'not-both-unit-root':
      return {
        summary: 'Not tested: the cointegration test needs exactly one unit root in each series.',
        advice: 'Make each series stationary as advised for it, then relate them by ordinary regression.',
      };
    case 'untestable':
      return {
        summary: `Cannot be tested on the rows that both series share: ${relation.reason}.`,
        advice: 'Check that the two series cover the same period.',
      };
  }
}

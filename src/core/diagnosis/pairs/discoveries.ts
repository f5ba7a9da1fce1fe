// What so many pairs show by chance.
import type { PairCounts, PairFinding } from '../findings';
import { FAR_TAIL, PAIR_CONFIDENCE } from '../policy';
import type { PairSelection } from './selection';

export function isRelated({ relation }: PairFinding): boolean {
  return relation.verdict !== 'none' && relation.verdict !== 'inconclusive';
}

/**
 * Benjamini and Hochberg (1995), over every pair that was screened: one that was passed over counts with a p-value of
 * 1. A relation that it does not keep becomes inconclusive, and one that it barely keeps is not sure.
 */
export function limitFalseDiscoveries(findings: PairFinding[], passedOver: number, level: number): PairFinding[] {
  const sorted = findings.flatMap(({ pValue }) => (pValue === null ? [] : guarded(pValue))).sort((a, b) => a - b);
  const count = sorted.length + passedOver;
  if (count < 2) return findings;
  const largestKept = (rate: number): number => sorted.findLast((p, i) => p <= (rate * (i + 1)) / count) ?? 0;
  const [kept, sure] = [level, PAIR_CONFIDENCE.high].map(largestKept);
  return findings.map((finding): PairFinding => {
    const pValue = guarded(finding.pValue ?? 0);
    if (!isRelated(finding)) return finding;
    if (pValue > kept)
      return { ...finding, relation: { verdict: 'inconclusive', cause: 'many-pairs' }, confidence: 'low' };
    return pValue > sure && finding.confidence === 'high' ? { ...finding, confidence: 'medium' } : finding;
  });
}

function guarded(pValue: number): number {
  return Math.min(FAR_TAIL.factor * pValue, Math.max(pValue, FAR_TAIL.below));
}

export function countPairs(findings: PairFinding[], { possible, passedOver }: PairSelection): PairCounts {
  const examined = findings.filter((finding) => isRelated(finding) || finding.evidence.length > 0).length;
  return { possible, screened: examined + passedOver, examined, related: findings.filter(isRelated).length };
}

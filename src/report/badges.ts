import type { Confidence, PairFinding, Relation, SeriesFinding, Stationarity } from '../core/diagnosis/findings';
import type { Badge } from '../protocol';
import { capitalize } from './format';
import { KIND_NAMES } from './series/kind';

const STATIONARITY: Record<Stationarity, Badge> = {
  stationary: { label: 'Stationary', tone: 'good' },
  'trend-stationary': { label: 'Trend-stationary', tone: 'notice' },
  'unit-root': { label: 'Unit root', tone: 'flag' },
  break: { label: 'Break', tone: 'flag' },
  'changing-variance': { label: 'Changing variance', tone: 'notice' },
  explosive: { label: 'Explosive', tone: 'flag' },
  inconclusive: { label: 'Inconclusive', tone: 'unsure' },
  untestable: { label: 'Untestable', tone: 'muted' },
};

const NONLINEAR: Badge = { label: 'Nonlinear', tone: 'flag' };

export function stationarityBadge({ stationarity }: SeriesFinding): Badge {
  const isShift = stationarity.verdict === 'inconclusive' && stationarity.at !== undefined;
  return isShift ? { label: 'Possible break', tone: 'notice' } : STATIONARITY[stationarity.verdict];
}

/** The verdict, and then each other finding. What is absent, such as nonlinearity, gets none. */
export function seriesBadges(finding: SeriesFinding): Badge[] {
  const { stationarity, linearity, breaks } = finding;
  const others = [
    KIND_NAMES[finding.kind],
    finding.events.some(({ kind }) => kind === 'flatline') && 'Flatline',
    finding.seasons.length > 0 && 'Seasonal',
    finding.cycle !== null && 'Irregular cycle',
    stationarity.verdict !== 'break' && breaks.some(({ kind }) => kind !== 'variance') && 'Jump or new drift',
    finding.slowdown !== null && 'Growth has slowed',
    finding.bubbles.length > 0 && 'Rise and fall',
    finding.memory !== null && 'Long memory',
    finding.suitsGarch && 'Volatility clusters',
    finding.outliers.some(({ looksWrong }) => looksWrong) && 'Suspect values',
  ].flatMap((label): Badge[] => (label ? [{ label, tone: 'notice' }] : []));
  return [stationarityBadge(finding), ...(linearity.verdict === 'nonlinear' ? [NONLINEAR] : []), ...others];
}

/** None where there is no verdict to be sure of. */
export function confidenceBadge(confidence: Confidence, verdict: Stationarity | Relation): Badge | undefined {
  if (verdict === 'inconclusive' || verdict === 'untestable') return undefined;
  return { label: `${capitalize(confidence)} confidence`, tone: confidence === 'low' ? 'unsure' : 'muted' };
}

export function pairBadge({ relation, evidence }: PairFinding): Badge {
  const exact: Badge = { label: 'Exact relation', tone: 'good' };
  switch (relation.verdict) {
    case 'linear':
      return relation.isExact ? exact : { label: 'Cointegrated', tone: 'good' };
    case 'nonlinear-adjustment':
      return { label: 'Nonlinear adjustment', tone: 'notice' };
    case 'nonlinear':
      return relation.line?.isExact ? exact : { label: 'Curved relation', tone: 'notice' };
    case 'none':
      return { label: 'No relation found', tone: 'muted' };
    case 'inconclusive':
      if (relation.cause === 'slow-gap') return { label: 'Track closely', tone: 'unsure' };
      return evidence.length > 0 ? STATIONARITY.inconclusive : { label: 'Not tested', tone: 'muted' };
  }
}

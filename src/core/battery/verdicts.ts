// What the diagnosis answers to each question of the battery. Null is a question that it leaves open or does not ask.
import type { SeriesFinding } from '../diagnosis/findings';
import { canShowMemory } from '../diagnosis';
import type { GroupSubject } from './group-forms';
import { answerOf, type Answer, type BatteryQuestion } from './placement';

export type Verdicts = Partial<Record<BatteryQuestion, Answer | null>>;

export function seriesVerdicts(finding: SeriesFinding): Verdicts {
  const { stationarity, seasonalDifferences, breaks, bubbles, varianceChange, volatilityClustering } = finding;
  const { verdict, differences } = stationarity;
  const isOpen = verdict === 'inconclusive';
  const meanMoves =
    verdict === 'unit-root'
      ? breaks.some(({ kind }) => kind === 'trend')
      : verdict === 'break' || verdict === 'trend-stationary';
  const linearity = finding.linearity.verdict;
  return {
    'unit-root': isOpen || verdict === 'explosive' ? null : answerOf(verdict === 'unit-root'),
    seasons: answerOf(seasonalDifferences === 1),
    scale: finding.scaleReason === 'chosen' ? null : 'yes',
    bubbles: answerOf(verdict === 'explosive' || bubbles.length > 0),
    mean: isOpen ? null : answerOf(meanMoves),
    variance: volatilityClustering === null ? null : answerOf(varianceChange !== null),
    linearity: linearity === 'inconclusive' ? null : answerOf(linearity === 'nonlinear'),
    volatility: volatilityClustering === null ? null : answerOf(volatilityClustering),
    // The diagnosis looks for long memory in the level only.
    memory:
      verdict !== 'unit-root' && differences === 0 && canShowMemory(finding.sample.rows.length)
        ? answerOf(finding.memory !== null)
        : null,
  };
}

export function groupVerdicts({ pair, system }: GroupSubject): Verdicts {
  if (!pair) return { cointegration: system && answerOf(system.rank > 0) };
  const { verdict } = pair.relation;
  if (verdict === 'inconclusive') return {};
  if (verdict === 'none') return { cointegration: 'no' };
  return {
    cointegration: 'yes',
    curvature: answerOf(verdict === 'nonlinear'),
    adjustment: verdict === 'nonlinear' ? null : answerOf(verdict === 'nonlinear-adjustment'),
  };
}

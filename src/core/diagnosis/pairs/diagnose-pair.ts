// The diagnosis of one pair of columns: may they be tested, on which scale, and with what result?
import { attempt, InputError } from '../../errors';
import { requireTestable } from '../../methods/framework/requirements';
import type { DiagnosedSeries, PairFinding, RelationFinding, SeriesFinding } from '../findings';
import { Inquiry, type Settings } from '../inquiry';
import { FEWEST_TO_TEST } from '../policy';
import { completeSample, valuesOn } from '../../sample';
import { exactRelation } from './scaled-pair';
import { assessRelation } from './relation';
import { cleanTogether, pairScalesOf } from './together';

/** The verdict on one pair, before any allowance for the number of pairs. It depends on nothing but the arguments. */
export function diagnosePair(first: DiagnosedSeries, second: DiagnosedSeries, settings: Settings): PairFinding {
  const sample = completeSample([first.values, second.values], settings.gaps);
  const columns: [string, string] = [first.name, second.name];
  const findings = [first.finding, second.finding];
  const untested = (relation: RelationFinding): PairFinding => {
    const confidence = relation.verdict === 'inconclusive' ? 'low' : 'high';
    return { columns, sample, relation, confidence, gap: null, pValue: null, evidence: [] };
  };
  if (!isWorthTesting(findings)) return untested({ verdict: 'inconclusive', cause: 'not-both-unit-root' });

  const finding = attempt((): PairFinding => {
    const raw = [first, second].map(({ values }) => valuesOn(sample, values));
    // Each column has passed this check on its own rows.
    const isShared = findings.every((own) => own.sample.rows.length === sample.rows.length);
    if (!isShared) for (const column of raw) requireTestable(column, FEWEST_TO_TEST);
    const exact = exactRelation(raw);
    if (exact) return untested(exact);

    const inquiry = new Inquiry(settings, columns);
    const scales = pairScalesOf(cleanTogether([first, second], raw, sample, settings), [first, second]);
    return { columns, sample, ...assessRelation(inquiry, scales, findings), evidence: inquiry.evidence };
  });
  return finding instanceof InputError
    ? untested({ verdict: 'inconclusive', cause: 'untestable', reason: finding.message })
    : finding;
}

/** Found to have one unit root, or not found to be without one. */
function wanders({ mayWander, stationarity }: SeriesFinding): boolean {
  return mayWander && (stationarity.differences !== 0 || stationarity.verdict === 'unit-root');
}

/**
 * The tests find a "relation" between any two stationary columns. Yet when one column of a related pair passes for
 * stationary by chance, so does the other; so two that only seem to revert, or revert to a trend, are still paired.
 */
export function mayCointegrate(pair: SeriesFinding[]): boolean {
  const isUnsure = ({ confidence, stationarity }: SeriesFinding): boolean =>
    confidence === 'low' || stationarity.verdict !== 'stationary';
  return pair.every(({ mayWander }) => mayWander) && (pair.some(wanders) || pair.some(isUnsure));
}

/** A stationary column beside a wandering one gets a verdict too. The tests are not made for two unit roots in one. */
function isWorthTesting(pair: SeriesFinding[]): boolean {
  return (
    mayCointegrate(pair) ||
    (pair.some(wanders) && pair.every(({ mayWander, stationarity }) => mayWander || stationarity.differences === 0))
  );
}

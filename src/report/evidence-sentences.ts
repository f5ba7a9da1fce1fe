import { TESTS, type TestId } from '../core/diagnosis';
import type { Evidence, SeriesFinding } from '../core/diagnosis/findings';
import { MEAN_SHAPES, type MeanShape } from '../core/methods/breaks';
import { capitalize, formatLevel, pValuePhrase } from './format';
import { describeProbabilities } from './series/probabilities';

/** A line for each test that decided. */
export function summarizeEvidence(evidence: Evidence[]): string[] {
  return evidence.filter(({ decisive }) => decisive).map(describeResult);
}

/** The comparison of models, the classical tests with a reason where one points the other way, and then the rest. */
export function seriesReasons(finding: SeriesFinding): string[] {
  const { evidence, probabilities } = finding;
  const isCompared = ({ question, method }: Evidence): boolean =>
    probabilities !== null && question === 'stationarity' && method !== 'explosive-root';
  return [
    ...describeProbabilities(finding),
    ...evidence.filter(isCompared).map((result) => besideVerdict(result, finding)),
    ...summarizeEvidence(evidence.filter((result) => !isCompared(result))),
  ];
}

/** "Level: a unit root is not rejected at 3% around a constant (Forward and reverse ADF; p = 0.610)." */
function describeResult(result: Evidence): string {
  const { columns, testedOn, method, options, details, reject } = result;
  const { nullLabel, title } = TESTS[method as TestId].descriptor;
  const tested =
    columns.length > 1
      ? columns.join(columns.length > 2 ? ', ' : ' on ')
      : testedOn === 'spread'
        ? `The spread ${columns[0]}`
        : capitalize(testedOn);
  const shape = 'mean' in options && MEAN_SHAPES[options.mean as MeanShape];
  const against = method === 'adf-max' ? 'around' : reject ? 'for' : 'against';
  const qualifiers = [
    shape && `${against} ${shape}`,
    reject && typeof details.strongest === 'string' && `pointing to ${details.strongest}`,
  ].flatMap((text) => (text ? `, ${text}` : []));
  const outcome = `${reject ? '' : 'not '}rejected at ${formatLevel(Number(options.level))}`;
  return `${tested}: ${nullLabel} is ${outcome}${qualifiers.join('')} (${title}; ${pValuePhrase(result)}).`;
}

function besideVerdict(result: Evidence, { stationarity }: SeriesFinding): string {
  const sentence = describeResult(result);
  const { verdict } = stationarity;
  if (verdict === 'inconclusive') return sentence;
  const isKpss = result.method === 'kpss';
  const reverts = verdict !== 'unit-root';
  if (isKpss !== (result.reject === reverts)) return sentence;
  const isBent = verdict === 'break' || (verdict === 'trend-stationary' && stationarity.isCurved);
  const cause = !reverts
    ? isKpss
      ? 'it often misses a unit root'
      : 'it rejects for some series that do wander, above all under noise'
    : isBent && result.method !== 'adf-max'
      ? 'it allows for no break or bend in the mean, and takes one for wandering'
      : isKpss
        ? 'it rejects too often when a stationary series is persistent'
        : 'it often fails to reject in a short or persistent series';
  return `${sentence} This disagrees with the verdict: ${cause}.`;
}

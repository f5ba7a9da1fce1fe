// How probable each verdict on the mean is, in words and as a bar.
import { ranked } from '../../core/diagnosis';
import type { MeanVerdict, SeriesFinding } from '../../core/diagnosis/findings';
import type { ProbabilityView } from '../../protocol';
import { listed } from '../format';

const NAMES: Record<MeanVerdict, string> = {
  stationary: 'Stationary',
  'trend-stationary': 'Trend-stationary',
  break: 'Break',
  'unit-root': 'Unit root',
};

/** Each continues "it may". */
export const BEHAVIOURS: Record<MeanVerdict, string> = {
  stationary: 'return to a fixed mean',
  'trend-stationary': 'return to a fixed trend',
  break: 'be steady apart from a break',
  'unit-root': 'wander freely',
};

/** A less probable rival is not worth a sentence. */
const WORTH_NAMING = 0.1;

/** The models are never all that could be, so nothing is shown as certain. */
export function formatProbability(probability: number): string {
  return probability > 0.99 ? 'over 99%' : probability < 0.01 ? 'under 1%' : `${Math.round(100 * probability)}%`;
}

export function describeRunnerUp({ probabilities, stationarity }: SeriesFinding): string | false {
  if (!probabilities || stationarity.verdict === 'inconclusive') return false;
  const [, rival] = ranked(probabilities);
  return (
    probabilities[rival] >= WORTH_NAMING &&
    `It may instead ${BEHAVIOURS[rival]} (probability ${formatProbability(probabilities[rival])}).`
  );
}

export function describeProbabilities({ probabilities }: SeriesFinding): string[] {
  if (!probabilities) return [];
  const each = ranked(probabilities).map(
    (own) => `${NAMES[own].toLowerCase()} ${formatProbability(probabilities[own])}`,
  );
  return [`The mean: fitted models were compared, which gives ${listed(each)}.`];
}

export function probabilityView(finding: SeriesFinding): ProbabilityView | undefined {
  const { probabilities } = finding;
  if (!probabilities) return undefined;
  return {
    parts: ranked(probabilities).map((verdict) => ({
      verdict,
      probability: probabilities[verdict],
      label: `${NAMES[verdict]} ${formatProbability(probabilities[verdict])}`,
    })),
    runnerUp: describeRunnerUp(finding) || undefined,
    assumption: 'Among simulated series of many kinds that look like this one, how often each verdict is the true one.',
  };
}

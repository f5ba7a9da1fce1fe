// Candidates → features → generated weights → the probability of each form, and so of each verdict.
import { classProbabilities, softmax } from '../../../numerics/network';
import type { MeanVerdict, Probabilities } from '../../findings';
import { SEASONAL_WALK_ODDS } from '../../policy';
import { withoutSeasonalAutoregression } from '../seasons/evolving';
import type { Candidates } from './candidates';
import { featuresOf, type EarlierFindings } from './features';
import weights from './weights.json';

/** In the order of the weights. */
export const FORMS = {
  constant: 'stationary',
  'long-memory': 'stationary',
  line: 'trend-stationary',
  curve: 'trend-stationary',
  shifts: 'break',
  'broken-lines': 'break',
  walk: 'unit-root',
  'wandering-slope': 'unit-root',
  explosive: 'unit-root',
} as const;

export type MeanForm = keyof typeof FORMS;

export interface Comparison {
  candidates: Candidates['levels'];
  forms: Record<MeanForm, number>;
  probabilities: Probabilities;
  likeliest: MeanVerdict;
}

const NO_CONTEXT: EarlierFindings = {
  hasBubbles: false,
  hasSeasonalRoot: false,
  seasonalFraction: 0,
  kind: 'continuous',
};

export function compareModels(y: Float64Array, context = NO_CONTEXT): Comparison {
  const { candidates, features: own } = featuresOf(y, context);
  const filtered = context.hasSeasonalRoot ? undefined : withoutSeasonalAutoregression(y);
  const features = filtered ? featuresOf(filtered, context).features : own;
  const prior = Object.values(FORMS).map((own) =>
    context.hasSeasonalRoot && own === 'unit-root' ? SEASONAL_WALK_ODDS : 1,
  );
  const ofForms = softmax(
    classProbabilities(weights, features).map((probability, i) => Math.log(probability * prior[i])),
  );
  const forms = Object.fromEntries(Object.keys(FORMS).map((form, i) => [form, ofForms[i]])) as Comparison['forms'];
  const probabilities = { stationary: 0, 'trend-stationary': 0, break: 0, 'unit-root': 0 };
  Object.values(FORMS).forEach((verdict, i) => (probabilities[verdict] += ofForms[i]));
  return { candidates: candidates.levels, forms, probabilities, likeliest: ranked(probabilities)[0] };
}

/** From the most probable. */
export function ranked(probabilities: Probabilities): MeanVerdict[] {
  return (Object.keys(probabilities) as MeanVerdict[]).sort((a, b) => probabilities[b] - probabilities[a]);
}

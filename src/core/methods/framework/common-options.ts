import type { Criterion } from '../../numerics/lag-selection';
import type { Trend } from '../../numerics/trend';
import type { ChoiceOption, NumberOption } from './options';

export const LEVEL: NumberOption<never> = {
  type: 'number',
  title: 'Significance level',
  description: 'The null hypothesis is rejected when the p-value is below this.',
  min: 0.001,
  max: 0.5,
  keywords: {},
  default: 0.05,
};

export const TREND_WITH_CONSTANT: ChoiceOption<'c' | 'ct'> = {
  type: 'choice',
  title: 'Deterministic terms',
  description: 'Choose ct for a series that rises or falls steadily.',
  choices: { c: 'constant', ct: 'constant and linear trend' },
  default: 'c',
};

export const TREND: ChoiceOption<Trend> = {
  ...TREND_WITH_CONSTANT,
  choices: { n: 'none', ...TREND_WITH_CONSTANT.choices },
};

export const BANDWIDTH: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Bandwidth',
  description: 'Autocovariances in the Bartlett long-run variance.',
  min: 0,
  keywords: { auto: 'chosen from the data (Newey-West)' },
  default: 'auto',
};

/** How far a search for a break or a threshold stays from the ends. */
export function trimOption(description: string): NumberOption<never> {
  return { type: 'number', title: 'Trimming', description, min: 0.01, max: 0.45, keywords: {}, default: 0.15 };
}

/** The options of a method whose null distribution is drawn at run time. */
export function simulationOptions(replications: number): Record<'replications' | 'seed', NumberOption<never>> {
  return {
    replications: {
      type: 'integer',
      title: 'Replications',
      description: 'Draws from the null distribution. The smallest p-value is 1 / (replications + 1).',
      min: 19,
      max: 100_000,
      keywords: {},
      default: replications,
    },
    seed: {
      type: 'integer',
      title: 'Seed',
      description: 'The same seed gives the same result.',
      min: 0,
      max: 2 ** 31 - 1,
      keywords: {},
      default: 1,
    },
  };
}

/** A lag order that is given, or chosen by a criterion between `min` and `maxLags`. */
export function lagOptions(
  description: string,
  min: number,
  criterion: Criterion,
): { lags: NumberOption<Criterion>; maxLags: NumberOption<'auto'> } {
  return {
    lags: {
      type: 'integer',
      title: 'Lags',
      description,
      min,
      keywords: { aic: 'chosen by AIC', bic: 'chosen by BIC' },
      default: criterion,
    },
    maxLags: {
      type: 'integer',
      title: 'Most lags',
      description: 'The longest order that aic or bic tries.',
      min,
      keywords: { auto: '12·(n/100)^¼, fewer in a short series' },
      default: 'auto',
    },
  };
}

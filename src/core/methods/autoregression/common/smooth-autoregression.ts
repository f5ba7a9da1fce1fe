// What LSTAR, ESTAR and EXPAR share: two autoregressions, mixed by a smooth function of a past value.
import { spread, weightedSum } from '../../../numerics/vector';
import { regimeTerms } from '../../common/regimes/transition-search';
import { trimOption } from '../../framework/common-options';
import type { ModelEstimate } from '../../framework/method';
import { fitLinearModel } from '../../nonlinearity/common/added-terms';
import { chooseDelay } from '../../nonlinearity/star-test';
import type { OptionValues, ValuesOf } from '../../framework/options';
import type { Figure } from '../../framework/presentation';
import { autoregressionOn, type AutoregressiveDesign, type PreparedSeries } from './autoregression';
import { autoregressiveEstimate, presentRegimes } from './autoregressive-estimate';
import type { Coefficient } from '../../common/fitting/coefficients';
import { DELAY_OPTIONS, resolveDelay } from './delay';
import type { Lags } from './recursion';
import { describeOrders, prepareRegimes, REGIME_OPTIONS, regimeEstimates, regressorsOf } from './regime-orders';
import { evenlySpaced } from '../../common/fitting/figures';
import { isUsable } from '../../common/fitting/identification';
import { inUnits, scaled } from '../../common/fitting/intervals';
import { requireRandomPart } from '../../common/fitting/limits';
import { dynamicsOf, occupancies } from '../../common/regimes/regimes';
import { restore } from '../../common/fitting/standardise';
import { fitTransition, type TransitionFit } from '../../common/regimes/transition-fit';
import type { Transition } from '../../common/regimes/transitions';
import { capitalised, figure, sentences, withInterval } from '../../common/fitting/wording';

export const STAR_OPTIONS = {
  ...REGIME_OPTIONS,
  ...DELAY_OPTIONS,
  trim: { ...trimOption('The smallest share of the observations on each side of the threshold.'), default: 0.1 },
};

export const STAR_ESTIMATION =
  'Least squares, started from a grid over gamma and the threshold (on 10,000 rows spread over a longer series), with ' +
  "HC3 sandwich standard errors. gamma is in the data's units, not divided by a standard deviation. An automatic " +
  'delay is the one that star-test picks. What is on a bound or not identified is null, with a warning.';

export interface SmoothShape {
  title: string;
  transition: Transition;
  /** Where G is 0, and where it is 1. */
  regimes: [string, string];
}

/** y[t] = first·(1 − G) + second·G, where each regime has an intercept and its own number of lags. */
export function fitStar(column: Float64Array, given: ValuesOf<typeof STAR_OPTIONS>, shape: SmoothShape): ModelEstimate {
  const { series, orders } = prepareRegimes(column, given, 2);
  const { delay, tries, options } = resolveDelay(given, series.lags, (delays) => mostNonlinearDelay(series, delays));
  const model = autoregressionOn(series, delay, orders[0] + orders[1] + 4);
  const { response, linear } = model;
  const design = {
    responses: [response],
    first: regressorsOf(model, orders[0]),
    second: regressorsOf(model, orders[1]),
    common: [],
    state: model.lagged(delay),
  };
  const smooth = fitTransition(design, shape.transition, { trim: given.trim }, linear, tries);
  const { coefficients: ofRegimes, slopes } = regimeEstimates(model, smooth.estimates([1]), orders, shape.regimes);
  const coefficients = [
    ...ofRegimes,
    {
      name: 'threshold',
      label: shape.transition.endsInStep ? 'threshold' : 'threshold (centre)',
      fitted: model.centre + model.scale * smooth.searchedLocation,
      ...scaled(smooth.location, model.scale, model.centre),
    },
  ];
  return smoothEstimate(model, smooth, shape, {
    delay,
    coefficients,
    slopes,
    orders,
    terms: (lags) => ({ first: lags.regressors(orders[0]), second: lags.regressors(orders[1]), common: [] }),
    options: { ...options, trim: given.trim },
  });
}

function mostNonlinearDelay(series: PreparedSeries, delays: number[]): number {
  const { lags } = series;
  const model = autoregressionOn(series, delays.length, 2 * lags + 4);
  const linear = fitLinearModel(series.values.subarray(model.start - lags), { lags, maxLags: 'auto', robust: false });
  const transitions = delays.map((delay) => ({ delay, values: model.lagged(delay) }));
  return chooseDelay(linear, transitions).best.transition.delay;
}

interface Parametrisation {
  delay: number;
  options: OptionValues;
  /** All but gamma. */
  coefficients: Coefficient[];
  /** Those of each regime's autoregression. */
  slopes: number[][];
  /** Of each regime, if not `lags`. */
  orders?: number[];
  /** One row of the design. */
  terms: (lags: Lags) => Parameters<typeof regimeTerms>[0];
}

export function smoothEstimate(
  model: AutoregressiveDesign,
  smooth: TransitionFit,
  { title, transition, regimes: names }: SmoothShape,
  { delay, options, coefficients, slopes, terms, orders = [model.lags] }: Parametrisation,
): ModelEstimate {
  requireRandomPart(smooth.fit);
  const unit = model.scale ** -transition.power;
  const gamma = {
    name: 'gamma',
    label: 'gamma (speed)',
    fitted: inUnits(smooth.searchedRate, unit),
    ...scaled(smooth.rate, unit),
  };
  const membership = smooth.weights.map((weight) => Number(weight > 0.5));
  const regimes = occupancies(names, membership).map((regime, i) => ({ ...regime, ...dynamicsOf(slopes[i]) }));
  const edges = smooth.edges.map((edge) => model.centre + model.scale * edge);
  const isBand = !transition.endsInStep;
  return autoregressiveEstimate(model, {
    ...smooth,
    label: `${title}(${describeOrders(orders)})`,
    mean: (lags) =>
      weightedSum(smooth.fit.coefficients[0], regimeTerms(terms(lags), smooth.weightAt(lags.value(delay)))),
    gradient: smooth.gradient(0),
    delay,
    options,
    coefficients: [...coefficients, gamma],
    details: { regimes: isUsable(smooth) ? regimes : [], ...(isBand && { band: edges.length > 0 ? edges : null }) },
    present(name) {
      const { remark, tables, figures } = presentRegimes(
        model,
        { delay, regimes, edges, isBand, path: smooth.weights },
        name,
      );
      return {
        remark: sentences(remark, isBand ? 'The two regimes blend gradually.' : describeSwitch(model, smooth)),
        tables,
        figures: [...figures, transitionFigure(model, smooth, delay, name, names[1])],
      };
    },
  });
}

/** A logistic weight goes from 10% to 90% over 2·ln 9 / gamma. */
function describeSwitch({ centre, scale }: AutoregressiveDesign, { rate, location }: TransitionFit): string {
  const threshold = withInterval(scaled(location, scale, centre), (x) => figure(x, 4));
  const midpoint = location.estimate !== null && `The switch is centred on ${threshold}.`;
  if (rate.estimate === null) return sentences(midpoint, 'Its speed is not determined; setar may serve as well.');
  const width = `most of it takes place over a range of ${figure((2 * Math.log(9) * scale) / rate.estimate)}`;
  return sentences(
    midpoint,
    `${capitalised(width)}${rate.upper === null ? ', though an abrupt switch fits about as well' : ''}.`,
  );
}

function transitionFigure(
  model: AutoregressiveDesign,
  smooth: TransitionFit,
  delay: number,
  name: string,
  regime: string,
): Figure {
  const states = model.lagged(delay);
  const lowest = states.reduce((least, state) => Math.min(least, state));
  const grid = evenlySpaced(lowest, lowest + spread(states), 200);
  return {
    kind: 'curves',
    title: 'Transition function',
    caption: 'Each point is an observation. The speed is well measured only if many lie on the slope.',
    xLabel: `${name} at lag ${delay}`,
    yLabel: `Weight of the ${regime} regime`,
    curves: [
      { label: 'Transition', x: restore(grid, model), y: grid.map((state) => smooth.weightAt(state)), style: 'line' },
      { label: 'Observations', x: restore(states, model), y: smooth.weights, style: 'points' },
    ],
  };
}

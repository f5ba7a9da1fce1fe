import { ColumnSpace } from '../../../numerics/column-space';
import { SystemFit, type Estimates } from '../../../numerics/system-fit';
import { range, weightedSum } from '../../../numerics/vector';
import { defineModel } from '../../framework/method';
import type { NumberOption } from '../../framework/options';
import type { Presentation } from '../../framework/presentation';
import {
  AUTOREGRESSION_OPTIONS,
  autoregressionOn,
  autoregressiveCoefficients,
  prepareSeries,
  type AutoregressiveDesign,
  type PreparedSeries,
} from '../common/autoregression';
import { autoregressiveEstimate } from '../common/autoregressive-estimate';
import { errorGrowth, fitBilinear, shockTerms, type BilinearOrder } from './recursion';
import type { Coefficient } from '../../common/fitting/coefficients';
import {
  identified,
  isSupported,
  NO_BETTER_THAN_LINEAR,
  NOT_CONVERGED,
  REDUNDANT,
  unidentified,
  weighEvidence,
} from '../../common/fitting/identification';
import { combination, excludesZero, scaled, single, type Weights } from '../../common/fitting/intervals';
import { requireRandomPart, requireSearchable } from '../../common/fitting/limits';
import { figure, listed, periods } from '../../common/fitting/wording';

const NOT_INVERTIBLE = unidentified(
  'The fitted model is not invertible: its shocks cannot be recovered from the data, so no estimates are given.',
);

const orderOption = (title: string, description: string): NumberOption<'bic'> => ({
  type: 'integer',
  title,
  description,
  min: 1,
  max: 4,
  keywords: { bic: '1 or 2, chosen by BIC' },
  default: 'bic',
});

const sizeOf = ({ lags }: PreparedSeries, { productLags, shockLags }: BilinearOrder): number =>
  1 + lags + (productLags + 1) * shockLags;

export const bilinear = defineModel(
  {
    id: 'bilinear',
    title: 'Bilinear',
    columns: { min: 1, max: 1 },
    purpose: 'Bursts: the effect of a past shock depends on the level of the series',
    definition:
      'y[t] = ar[0] + Σ ar[j]·y[t−j] + Σ ma[k]·e[t−k] + ΣΣ products[i][k]·y[t−i]·e[t−k] + e[t]. Every shock in a ' +
      'product also has its moving-average term; without it the fit would depend on where zero lies. Least squares ' +
      'with the shocks before the sample at zero, and HC3 sandwich standard errors. The products count as identified ' +
      'only if they improve on the same model without them; otherwise, or if the fit is not invertible or does not ' +
      'converge, the estimates are null, with a warning. For a stationary series of up to 250,000 observations.',
    reference: 'Granger and Andersen (1978); Subba Rao and Gabr (1984)',
    options: {
      ...AUTOREGRESSION_OPTIONS,
      productLags: orderOption('Lags in products', 'How many lags of the series enter the products.'),
      shockLags: orderOption('Lags of the shock', 'How many past shocks enter, alone and in products.'),
    },
  },
  ([y], { productLags, shockLags, ...given }) => {
    requireSearchable(y);
    const series = prepareSeries(y, given);
    const [rs, ss] = [productLags, shockLags].map((lags) => (lags === 'bic' ? [1, 2] : [lags]));
    const orders = rs.flatMap((r) => ss.map((s) => ({ productLags: r, shockLags: s })));
    const order = orders.length === 1 ? orders[0] : bestOrder(series, orders);
    const model = autoregressionOn(series, order.productLags, sizeOf(series, order));
    const { point, trial, converged } = fitBilinear(model, order);

    // At the optimum the residuals are their own residuals on the gradient, which gives the sandwich.
    const linearised = requireRandomPart(new SystemFit([trial.residuals], trial.gradient()));
    const estimates = { values: point, covariance: linearised.sandwich()([1]).covariance };
    // An ARMA likelihood can have several peaks, and missing the one nearby would credit the products with its gain.
    const withoutProducts = point.slice(0, 1 + model.lags + order.shockLags);
    const arma = fitBilinear(model, { ...order, productLags: 0 }, [withoutProducts]).trial;
    const products = shockTerms(model, order, arma.residuals).slice(order.shockLags);
    const evidence = weighEvidence(
      { residuals: [arma.residuals], regressors: new ColumnSpace(arma.gradient()), logLikelihood: -arma.cost },
      -trial.cost,
      products,
      { extraParameters: products.length, tries: orders.length },
    );
    const failure = !converged
      ? NOT_CONVERGED
      : !linearised.regressors.hasFullRank
        ? REDUNDANT
        : errorGrowth(trial.feedback) >= 0 && NOT_INVERTIBLE;
    const productTerms = productCoefficients(model, order, estimates);
    return autoregressiveEstimate(model, {
      ...(isSupported(evidence) ? failure || identified(evidence) : NO_BETTER_THAN_LINEAR),
      label: `bilinear BL(${model.lags}, ${order.shockLags}, ${order.productLags}, ${order.shockLags})`,
      evidence,
      fit: { responses: [model.response], residuals: [trial.residuals], logLikelihood: -trial.cost },
      mean(lags) {
        const shocks = range(1, order.shockLags).map((lag) => lags.shock(lag));
        const terms = lags.regressors(order.productLags).flatMap((x) => shocks.map((shock) => x * shock));
        return weightedSum(point, [...lags.regressors(model.lags), ...terms]);
      },
      parameterCount: point.length,
      gradient: linearised.regressors,
      options: { ...order },
      coefficients: [
        ...autoregressiveCoefficients(model, estimates, 0, 'ar', ''),
        ...movingAverageCoefficients(model, order, estimates),
        ...productTerms,
      ],
      present: (name) => present(model, productTerms, trial.feedback, name),
    });
  },
);

/** By BIC on common rows. The last order is the largest. */
function bestOrder(series: PreparedSeries, orders: BilinearOrder[]): BilinearOrder {
  const largest = orders[orders.length - 1];
  const model = autoregressionOn(series, largest.productLags, sizeOf(series, largest));
  const scores = orders.map((order) => {
    const { trial, converged } = fitBilinear(model, order);
    return converged ? 2 * trial.cost + Math.log(model.response.length) * sizeOf(series, order) : Infinity;
  });
  return orders[scores.indexOf(Math.min(...scores))];
}

/** Where the coefficient of y[t−i]·e[t−k] stands among the estimates; i = 0 is e[t−k] alone. */
const positionOf = ({ lags }: AutoregressiveDesign, { shockLags }: BilinearOrder, i: number, k: number): number =>
  lags + i * shockLags + k;

/** The fit is to the centred series, whose products hold part of each moving-average term. */
function movingAverageCoefficients(
  model: AutoregressiveDesign,
  order: BilinearOrder,
  estimates: Estimates,
): Coefficient[] {
  return range(1, order.shockLags).map((k) => {
    const weights: Weights = range(0, order.productLags).map((i) => [
      positionOf(model, order, i, k),
      i === 0 ? 1 : -model.centre / model.scale,
    ]);
    return { name: `ma.${k - 1}`, label: `shock at lag ${k}`, ...combination(estimates, weights) };
  });
}

type Product = Coefficient & { estimate: number; lag: number; shockLag: number };

function productCoefficients(model: AutoregressiveDesign, order: BilinearOrder, estimates: Estimates): Product[] {
  return range(1, order.productLags).flatMap((lag) =>
    range(1, order.shockLags).map((shockLag) => ({
      name: `products.${lag - 1}.${shockLag - 1}`,
      label: `lag ${lag} × shock at lag ${shockLag}`,
      lag,
      shockLag,
      ...scaled(single(estimates, positionOf(model, order, lag, shockLag)), 1 / model.scale),
    })),
  );
}

function present(
  model: AutoregressiveDesign,
  products: Product[],
  feedback: Float64Array[],
  name: string,
): Presentation {
  const effects = products
    .filter(excludesZero)
    .map(
      ({ lag, shockLag, estimate }) =>
        `each unit more of ${name} ${periods(lag)} earlier ${estimate > 0 ? 'raises' : 'lowers'} the share of a shock ` +
        `that carries over after ${periods(shockLag)} by ${figure(Math.abs(estimate))}`,
    );
  return {
    remark: `The effect of a past shock depends on the level of ${name}${effects.length > 0 ? `: ${listed(effects)}` : ''}.`,
    figures: [
      {
        kind: 'time',
        title: 'Weight of past shocks over time',
        caption:
          'The model has no regimes, but this weight moves with the series. Bursts come where it is far from zero.',
        start: model.start + model.differences,
        traces: feedback.map((values, k) => ({ label: `Shock at lag ${k + 1}`, values })),
      },
    ],
  };
}

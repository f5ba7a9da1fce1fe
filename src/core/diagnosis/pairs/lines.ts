// A straight relation: with a slope of one, or with one that is estimated.
import { attempt, InputError } from '../../errors';
import { fitMean } from '../../methods/breaks';
import { adfMaxOutcome, reversionOf, withTauDistribution } from '../../methods/unit-root';
import { subtractColumns } from '../../numerics/column-space';
import { normalize } from '../../numerics/trend';
import { decisive, type Inquiry } from '../inquiry';
import { CORROBORATION, SEARCHED_LAGS } from '../policy';
import { gainOver, subjectOf, type RelationFit, type Route } from './fit';
import { lineOf, type ScaledPair } from './scaled-pair';

/** Engle and Granger's test, from the scaled pair's own line. */
export function testLine(inquiry: Inquiry, scaled: ScaledPair, dependent: number, fraction: number): RelationFit {
  const { intercept, slope } = lineOf(scaled, dependent);
  return testResiduals(inquiry, { form: 'line', scaled, dependent, residuals: scaled.residuals[dependent] }, fraction, {
    intercept,
    slopes: [slope],
  });
}

export function testResiduals(
  inquiry: Inquiry,
  relation: Omit<RelationFit, 'reversion' | 'test'>,
  fraction: number,
  estimates = {},
): RelationFit {
  const reversion = reversionOf(relation.residuals, 'auto', SEARCHED_LAGS);
  const { lags, fit, tau } = reversion;
  const trend = relation.form === 'trend' ? 'ct' : 'c';
  const details = { rho: 1 + fit.coefficient(0), lagsChosenBy: null, ...estimates };
  const outcome = withTauDistribution(
    { nobs: fit.nobs, statistic: tau, options: { trend, lags }, details },
    trend,
    2,
    inquiry.level(fraction),
  );
  const subject = subjectOf(inquiry, relation.scaled, relation.dependent, fraction);
  return { ...relation, reversion, test: inquiry.record('engle-granger', subject, outcome) };
}

/** The Wald statistic of the slope; zero unless the residuals were found to be stationary. */
export function slopeStatistic(line: RelationFit): number {
  return line.test.reject ? gainOver(line.scaled.columns[line.dependent].values, line) : 0;
}

/** With no slope to estimate, the spread is tested as any one series is, and with more power than residuals are. */
export function spreadRoute(inquiry: Inquiry, alike: ScaledPair[], wholeFraction: number): Route | undefined {
  // The spread and the log ratio are nearly one test, so two of them need not halve the fraction.
  const fraction = wholeFraction / Math.sqrt(alike.length);
  const fits = alike.flatMap((scaled) => {
    const fit = attempt(() => testSpread(inquiry, scaled, fraction));
    return fit instanceof InputError ? [] : fit;
  });
  if (fits.length === 0) return undefined;
  const [first, second = first] = fits;
  // The spread in levels is the one that people watch.
  const best = first.test.reject || first.test.pValue < second.test.pValue ? first : second;
  return { fits: [best], pValue: Math.min(first.test.pValue, second.test.pValue) / fraction };
}

function testSpread(inquiry: Inquiry, scaled: ScaledPair, fraction: number): RelationFit {
  const [y, x] = scaled.columns;
  const residuals = subtractColumns(y.values, [x.values], [x.scale / y.scale]);
  const mean = fitMean(normalize(residuals, 'c'), 'constant');
  const reversion = reversionOf(residuals, 'auto', SEARCHED_LAGS);
  const subject = subjectOf(inquiry, scaled, 0, fraction);
  const names = [subject.names?.join(' − ') ?? ''];
  const test = inquiry.record('adf-max', { ...subject, testedOn: 'spread', names }, adfMaxOutcome(mean, reversion));
  return { form: 'spread', scaled, dependent: 0, residuals, reversion, test };
}

/**
 * Engle-Granger ignores what the differences of the two columns say of each other. Where it comes near rejecting, the
 * tests that use them may settle it; alone, they reject far too often on real series.
 */
export function corroboratedRoute(inquiry: Inquiry, lines: RelationFit[]): Route | undefined {
  const { near, fraction } = CORROBORATION;
  const weaker = Math.max(...lines.map(({ test }) => test.pValue));
  if (weaker > inquiry.level(near)) return undefined;
  const { scaled } = lines[0];
  const data = scaled.columns.map(({ values }) => values);
  const lags = Math.max(...lines.map(({ reversion }) => reversion.lags), 1);
  const ask = (
    method: 'johansen' | 'ardl-bounds',
    dependent: number,
    options: object,
  ): RelationFit['test'] | undefined => {
    const columns = dependent === 0 ? data : data.toReversed();
    const test = attempt(() =>
      inquiry.test(method, subjectOf(inquiry, scaled, dependent, fraction), columns, { ...options }),
    );
    return test instanceof InputError ? undefined : test;
  };
  const system = ask('johansen', 0, { lags });
  // A full rank says that both are stationary.
  if (!system?.reject || system.details.rank !== 1) return undefined;
  const [correction] = [0, 1]
    .flatMap(
      (dependent) => ask('ardl-bounds', dependent, { deterministic: 'constant', lags, regressorLags: lags }) ?? [],
    )
    .sort((a, b) => a.pValue - b.pValue);
  if (!correction?.reject) return undefined;
  [system, correction].forEach(decisive);
  return { fits: lines, pValue: Math.max(weaker / near, system.pValue / fraction, correction.pValue / fraction) };
}

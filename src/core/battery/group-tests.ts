// Every test of two or more columns, and the tests of each column that the papers run first.
import type { SeriesFinding } from '../diagnosis/findings';
import type { OptionValues } from '../methods/framework/options';
import { formOfRelation, type GroupSubject } from './group-forms';
import { placer, type Placement, type Placements, type Refusal, type Setup } from './placement';
import { differencesFor } from './series-forms';
import { hasUnevenShocks, SERIES_TESTS } from './series-tests';

type SetUp = Placement<GroupSubject>['setUp'];

const asking = placer<GroupSubject>;

function onEachColumn(method: string): Placement<GroupSubject> {
  const single = SERIES_TESTS[method];
  return {
    ...single,
    setUp: ({ members }) => members.flatMap((member) => single.setUp(member)).filter((own) => typeof own !== 'string'),
  };
}

function isSteady({ mayWander, stationarity }: SeriesFinding): boolean {
  return !mayWander && stationarity.differences === 0;
}

/**
 * Any fit leaves stationary residuals if its dependent column is stationary, and a stationary regressor adds nothing.
 */
function steadyColumn(members: GroupSubject['members']): Refusal | undefined {
  const steady = members.find(({ finding }) => isSteady(finding));
  return steady && `It assumes a unit root in "${steady.finding.name}", and the diagnosis found none.`;
}

function together(options: (subject: GroupSubject) => OptionValues = () => ({})): SetUp {
  return (subject) => steadyColumn(subject.members) ?? { form: subject.compared, options: options(subject) };
}

const hasTrend = (subject: GroupSubject): boolean => formOfRelation(subject) === 'trend';

/** The null distributions of these tests hold under drift only if they fit a trend. */
const withTrendForDrift = together((subject) => ({ trend: hasTrend(subject) || subject.regressorDrifts ? 'ct' : 'c' }));

const restrictedTrend = (subject: GroupSubject): OptionValues =>
  hasTrend(subject) ? { deterministic: 'restricted-trend' } : {};

/** A line between logs is a curve between the columns themselves, and the verdict speaks of those. */
function forCurvature({ members, pair, compared, inLevels }: GroupSubject): Setup | Refusal {
  return steadyColumn(members) ?? { form: pair?.relation.verdict === 'nonlinear' ? inLevels : compared };
}

/** Extra lags make the test valid whether or not the columns are cointegrated. */
function inBothDirections({ members, compared }: GroupSubject): Setup[] {
  const orders = members.map(({ finding }) => (differencesFor(finding) ?? 2) + (finding.seasonalDifferences ?? 0));
  const reversed = { ...compared, names: compared.names.toReversed(), columns: compared.columns.toReversed() };
  return [compared, reversed].map((form) => ({ form, options: { extraLags: Math.min(Math.max(...orders), 2) } }));
}

const related = asking('cointegration', 'yes');
const unrelated = asking('cointegration', 'no');
const curved = asking('curvature', 'yes');
const adjustsNonlinearly = asking('adjustment', 'yes');

export const GROUP_TESTS: Placements<GroupSubject> = {
  adf: onEachColumn('adf'),
  'rank-unit-root': onEachColumn('rank-unit-root'),
  kpss: onEachColumn('kpss'),

  'engle-granger': related(
    'light',
    together((subject) => ({ trend: hasTrend(subject) ? 'ct' : 'c' })),
  ),
  'phillips-ouliaris': related('light', withTrendForDrift),
  johansen: related('light', together(restrictedTrend)),
  // Its regressors may be stationary.
  'ardl-bounds': related(
    'light',
    (subject) =>
      steadyColumn(subject.members.slice(0, 1)) ?? { form: subject.compared, options: restrictedTrend(subject) },
  ),
  'stock-cointegration': related('moderate', withTrendForDrift),
  'gregory-hansen': related(
    'light',
    together((subject) => ({
      model: formOfRelation(subject) === 'shift' ? 'regime' : hasTrend(subject) ? 'level-trend' : 'level',
    })),
  ),
  'rank-cointegration': related('heavy', together()),
  'record-cointegration': related('heavy', together()),
  'curved-cointegration': related('light', together()),
  shin: unrelated('light', withTrendForDrift),
  comovement: unrelated('light', together()),
  'choi-saikkonen': unrelated(
    'light',
    together((subject) => ({ shape: formOfRelation(subject) === 'curve' ? 'polynomial' : 'linear' })),
  ),

  'rank-nonlinearity': curved('light', forCurvature),
  'relation-curvature': curved('light', forCurvature),

  'bounded-adjustment': adjustsNonlinearly('light', together()),
  nlci: adjustsNonlinearly('light', together()),
  'taylor-ecm': adjustsNonlinearly(
    'light',
    together(({ members }) => ({ robust: members.some(({ finding }) => hasUnevenShocks(finding)) })),
  ),
  'hansen-seo': adjustsNonlinearly('moderate', together()),
  seo: adjustsNonlinearly('moderate', together()),

  granger: asking('causality', 'yes')('light', inBothDirections),
};

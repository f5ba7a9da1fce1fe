// Why a test may differ from the verdict: what is known of it, where the data at hand give that a hold.
import { formOfRelation, memberTested, type GroupSubject } from '../../core/battery/group-forms';
import type { BatteryQuestion } from '../../core/battery/placement';
import type { Subject } from '../../core/battery/plan';
import type { BatteryResult } from '../../core/battery/run-battery';
import type { SeriesSubject } from '../../core/battery/series-forms';
import { hasUnevenShocks } from '../../core/battery/series-tests';

interface Caveat<Own> {
  /** A question stands for all of its tests. */
  tests: string[] | BatteryQuestion;
  applies: (result: BatteryResult, subject: Own) => boolean;
  clause: string;
}

/** First autocorrelations from which the size of a test is known to suffer. */
const CORRELATION = { reversing: -0.15, stronglyReversing: -0.35, persistent: 0.6 };

/** The half-life of an AR(0.7), in observations. */
const SLOW_GAP = 2;

const hasBreaks = ({ finding }: SeriesSubject): boolean => finding.stationarity.verdict === 'break';

const isCurved = ({ finding: { stationarity } }: SeriesSubject): boolean =>
  stationarity.verdict === 'trend-stationary' && stationarity.isCurved;

const REVERSING_DIFFERENCES = 'steps that partly undo one another, as here, make a test reject too often';

/** The first that applies is given. */
const OF_A_SERIES: Caveat<SeriesSubject>[] = [
  {
    tests: 'unit-root',
    applies: ({ method }, own) => method !== 'adf-max' && hasBreaks(own),
    clause: 'the breaks are not fully allowed for, and pass for a unit root',
  },
  {
    tests: 'unit-root',
    applies: ({ method }, own) => method !== 'adf-max' && isCurved(own),
    clause: 'the trend is curved, which passes for a unit root around a line',
  },
  {
    tests: 'unit-root',
    applies: ({ answer }, { finding }) => answer === 'yes' && finding.memory !== null,
    clause: 'long memory is easily taken for a unit root',
  },
  {
    tests: 'unit-root',
    applies: ({ answer }, { finding }) => answer === 'no' && finding.memory !== null,
    clause: 'with long memory the series lies between the two answers',
  },
  {
    tests: 'unit-root',
    applies: ({ answer }, { finding }) => answer === 'no' && finding.seasonalDifferences === 1,
    clause: 'the wandering seasons remain in the level, and can hide its unit root',
  },
  {
    tests: 'unit-root',
    applies: ({ answer }, { finding }) => answer === 'no' && finding.stationarity.differences !== 1,
    clause: 'a test of one unit root is unreliable when there are two',
  },
  {
    tests: ['kpss'],
    applies: ({ reject }, { persistence }) => reject && persistence > CORRELATION.persistent,
    clause: 'with stationarity as its null, a test rejects too often on a series as persistent as this',
  },
  {
    tests: ['pp', 'sargan-bhargava', 'rank-unit-root', 'range-unit-root'],
    applies: ({ reject }, { differenceCorrelation }) => reject && differenceCorrelation < CORRELATION.reversing,
    clause: REVERSING_DIFFERENCES,
  },
  {
    tests: 'unit-root',
    applies: ({ answer, reject }, own) =>
      answer === 'no' && reject && own.differenceCorrelation < CORRELATION.stronglyReversing,
    clause: REVERSING_DIFFERENCES,
  },
  {
    tests: ['zivot-andrews'],
    applies: ({ reject }) => reject,
    clause: 'a search for a break also rejects on a walk that jumps or changes its drift',
  },
  {
    tests: ['sargan-bhargava'],
    applies: ({ reject }, { differenceCorrelation }) => !reject && differenceCorrelation > -CORRELATION.reversing,
    clause: 'a test without lags seldom rejects when the steps are correlated, as here',
  },
  {
    tests: 'unit-root',
    applies: ({ answer, reject }, { finding }) => answer === 'no' && reject && finding.varianceChange !== null,
    clause: 'the change in variance upsets a test that assumes none',
  },
  {
    tests: ['hegy'],
    applies: ({ reject }) => reject,
    clause: 'a joint test of all seasonal frequencies rejects if just one of them is stable',
  },
  {
    tests: ['ocsb'],
    applies: ({ reject }) => !reject,
    clause: 'without seasonal dummies a strong fixed pattern passes for a wandering one',
  },
  {
    tests: ['ocsb'],
    applies: ({ reject }) => reject,
    clause: 'a pattern that wanders slowly under noise makes a test of its unit root reject too often',
  },
  {
    tests: ['canova-hansen'],
    applies: ({ reject }) => reject,
    clause: 'a pattern can change, and so fail a test of stability, without needing a seasonal difference',
  },
  {
    tests: ['franses-mcaleer'],
    applies: (_, { finding }) => hasUnevenShocks(finding),
    clause: 'shocks of uneven size, as here, can make it reject on any scale',
  },
  {
    tests: ['franses-mcaleer'],
    applies: (_, { finding }) => finding.linearity.verdict === 'nonlinear',
    clause: 'its added term also picks up nonlinear dynamics, as here, on any scale',
  },
  {
    tests: ['explosive-root'],
    applies: ({ reject }, { finding }) => !reject && finding.bubbles.length > 0,
    clause: 'a test of the whole sample misses a bubble that has burst',
  },
  {
    tests: ['gsadf'],
    applies: ({ reject }) => reject,
    clause:
      'steady growth, a sharp fall or a turbulent spell can pass for an explosive one, and the verdict counts only a rise that ends in a crash',
  },
  {
    tests: ['mean-change'],
    applies: ({ reject }) => reject,
    clause: 'the verdict counts only a change that is large or beyond doubt',
  },
  {
    tests: ['priestley-subba-rao'],
    applies: ({ reject }, { finding }) => reject && finding.volatilityClustering === true,
    clause: 'clustered volatility, as here, passes for a change',
  },
  {
    tests: 'variance',
    applies: ({ reject }) => reject,
    clause: 'the verdict asks for firm evidence of a large change, and one that outlasts a passing episode',
  },
  {
    tests: ['bds', 'hinich', 'subba-rao-gabr', 'priestley-gabr'],
    applies: ({ reject }, { finding }) => reject && hasUnevenShocks(finding),
    clause:
      'a test of any nonlinearity also rejects for volatility that moves, as here, and the verdict is about the mean',
  },
  {
    tests: 'linearity',
    applies: ({ reject }, { finding: { linearity } }) => reject && 'isSlightlyBent' in linearity,
    clause: 'the nonlinearity explains too little for the verdict to count it',
  },
  {
    tests: 'linearity',
    applies: ({ reject }, { finding }) => reject && finding.episodes.length > 0,
    clause: 'a turbulent episode, which the verdict leaves out, can pass for nonlinearity',
  },
  {
    tests: ['hinich', 'subba-rao-gabr', 'priestley-gabr'],
    applies: ({ reject }) => !reject,
    clause: 'the bispectrum needs a long series, and shows only nonlinearity that skews it',
  },
  {
    tests: 'linearity',
    applies: ({ reject }) => !reject,
    clause: 'a test aimed at one kind of nonlinearity can miss another',
  },
  {
    tests: 'volatility',
    applies: (_, { finding }) =>
      finding.varianceChange !== null ||
      finding.episodes.length + finding.bubbles.length + finding.breaks.length + finding.seasons.length > 0,
    clause:
      'the residuals keep the episodes, jumps and lasting or seasonal changes of variance that the verdict sets aside',
  },
  {
    tests: ['lo-range'],
    applies: ({ reject }, { persistence }) => reject && persistence > CORRELATION.persistent,
    clause: 'short memory as persistent as this makes it reject too often',
  },
];

const FOR_CURVES = ['rank-cointegration', 'record-cointegration', 'curved-cointegration', 'choi-saikkonen'];
const FOR_TRENDS = [
  'engle-granger',
  'phillips-ouliaris',
  'johansen',
  'ardl-bounds',
  'stock-cointegration',
  'shin',
  'gregory-hansen',
];

const movesItself = (own: GroupSubject): boolean => formOfRelation(own) === 'shift' || formOfRelation(own) === 'trend';

const OF_A_GROUP: Caveat<GroupSubject>[] = [
  {
    tests: 'cointegration',
    applies: ({ method }, own) => formOfRelation(own) === 'curve' && !FOR_CURVES.includes(method),
    clause: 'a test of a straight relation can miss a curved one',
  },
  {
    tests: 'cointegration',
    applies: ({ method }, own) => formOfRelation(own) === 'shift' && method !== 'gregory-hansen',
    clause: 'the relation shifts once, which only Gregory-Hansen allows for',
  },
  {
    tests: 'cointegration',
    applies: ({ method }, own) => formOfRelation(own) === 'trend' && !FOR_TRENDS.includes(method),
    clause: 'the relation has a trend of its own, which not every test allows for',
  },
  {
    tests: ['shin', 'comovement', 'choi-saikkonen'],
    applies: ({ reject }, { pair }) => reject && (pair?.gap?.halfLife ?? Infinity) > SLOW_GAP,
    clause: 'with cointegration as its null, a test rejects too often unless the gap closes quickly',
  },
  {
    tests: ['shin', 'comovement', 'choi-saikkonen'],
    applies: ({ reject }) => !reject,
    clause: 'with cointegration as its null, a test that does not reject has not shown it',
  },
  {
    tests: ['rank-cointegration', 'record-cointegration'],
    applies: ({ reject }, { regressorDrifts }) => !reject && regressorDrifts,
    clause: 'ranks and records say little when the series drift, as here',
  },
  { tests: ['record-cointegration'], applies: ({ reject }) => !reject, clause: 'a count of records has little power' },
  {
    tests: 'cointegration',
    applies: ({ method, reject }, own) =>
      !reject && formOfRelation(own) === 'spread' && method !== 'rank-cointegration',
    clause: 'estimating the relation costs power, and the verdict rests on the one-to-one spread',
  },
  {
    tests: 'cointegration',
    applies: ({ reject }, { pair, members }) =>
      reject && pair?.relation.verdict === 'none' && members.some(({ finding }) => finding.seasonalDifferences === 1),
    clause: 'wandering seasons remain in the data, and can make a gap seem to close',
  },
  {
    tests: 'cointegration',
    applies: ({ answer }, { pair }) =>
      answer === 'yes' && pair?.relation.verdict === 'none' && pair.relation.cause === 'only-trend',
    clause: 'two series that each keep close to a trend line pass for related',
  },
  {
    tests: ['phillips-ouliaris', 'gregory-hansen'],
    applies: ({ reject }, { members }) =>
      reject && members.some((own) => own.differenceCorrelation < CORRELATION.reversing),
    clause: REVERSING_DIFFERENCES,
  },
  {
    tests: ['gregory-hansen'],
    applies: ({ reject }) => reject,
    clause: 'the verdict asks much more of a relation with a shift, which fits unrelated series too easily',
  },
  {
    tests: 'curvature',
    applies: ({ reject }, own) => reject && movesItself(own),
    clause: 'the shift or trend in the relation passes for a curve',
  },
  {
    tests: 'curvature',
    applies: ({ reject }) => reject,
    clause: 'the verdict counts a curve only if it is beyond doubt and explains a good part of the gap',
  },
  {
    tests: 'adjustment',
    applies: ({ method }, own) =>
      movesItself(own) || (formOfRelation(own) === 'spread' && method === 'bounded-adjustment'),
    clause: 'the gap comes from a plain fitted line, which is not the relation that the verdict rests on',
  },
  {
    tests: 'adjustment',
    applies: ({ reject }) => !reject,
    clause: 'a test aimed at one shape of adjustment can miss another',
  },
];

/** A clause that explains why this result differs from the verdict, if one is known. */
export function caveatFor(result: BatteryResult, subject: Subject): string | undefined {
  if (subject.kind === 'untestable') return undefined;
  if (subject.kind === 'series') return firstOf(OF_A_SERIES, result, subject);
  const alone = memberTested(subject, result.columns);
  return alone ? firstOf(OF_A_SERIES, result, alone) : firstOf(OF_A_GROUP, result, subject);
}

function firstOf<Own>(caveats: Caveat<Own>[], result: BatteryResult, subject: Own): string | undefined {
  const covers = (tests: Caveat<Own>['tests']): boolean =>
    typeof tests === 'string' ? tests === result.question : tests.includes(result.method);
  return caveats.find(({ tests, applies }) => covers(tests) && applies(result, subject))?.clause;
}

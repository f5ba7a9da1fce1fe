// What a test of a diagnosis asks, and how it answers, in everyday words.
import type { Evidence } from '../core/diagnosis/findings';
import type { MeanShape } from '../core/methods/breaks';
import type { TestView } from '../protocol';

const MEANS: Record<MeanShape, string> = {
  constant: 'a fixed mean',
  trend: 'a straight trend',
  quadratic: 'a curved trend',
  'level-shift': 'a mean that shifts once',
  'two-shifts': 'a mean that shifts twice',
  'many-shifts': 'a mean that keeps shifting',
  'broken-trend': 'a trend that breaks once',
  'many-lines': 'a trend that keeps breaking',
};

/** Readers judge a p-value by this. A test that was held to another level can fall between the two. */
const CUSTOMARY_LEVEL = 0.05;

export function roleOf(result: Evidence): NonNullable<TestView['role']> {
  const { reject, pValue, method, decisive } = result;
  const isClose = reject !== pValue < CUSTOMARY_LEVEL;
  // KPSS alone has as its null hypothesis the yes to its question.
  const answers =
    method === 'kpss' ? ['It seems to', 'No'] : [isClose ? 'Not clearly' : 'No sign', isClose ? 'Narrowly' : 'Yes'];
  return { question: questionOf(result), answer: answers[Number(reject)], isDecisive: decisive };
}

function questionOf({ question, method, options, testedOn }: Evidence): string {
  const mean = MEANS[(options.mean ?? (options.trend === 'ct' ? 'trend' : 'constant')) as MeanShape];
  switch (question) {
    case 'stationarity':
      if (method === 'explosive-root') return 'Does it explode?';
      return `Does it return to ${mean}?`;
    case 'differences':
      return `Are its ${testedOn.startsWith('second') ? 'second differences' : 'changes'} stationary?`;
    case 'seasons':
      return 'Does its seasonal pattern change?';
    case 'mean':
      return `Does it have ${mean}?`;
    case 'drift':
      return 'Does its drift change?';
    case 'bubbles':
      return 'Is it explosive for a time?';
    case 'variance':
      return 'Does its variance change for good?';
    case 'linearity':
      return 'Is it nonlinear?';
    case 'volatility':
      return 'Does its volatility cluster?';
    case 'autocorrelation':
      return 'Does it depend on its past?';
    case 'cointegration':
      if (testedOn.startsWith('spread')) return 'Does their spread return to a fixed mean?';
      return `Do they return to ${RELATIONS[method] ?? (options.trend === 'ct' ? 'a relation with a trend' : 'a straight relation')}?`;
    case 'curvature':
      return 'Is the relation curved?';
    case 'adjustment':
      return 'Does the gap close at varying speeds?';
  }
}

const RELATIONS: Partial<Record<string, string>> = {
  'curved-cointegration': 'a curved relation',
  'gregory-hansen': 'a relation that shifts once',
};

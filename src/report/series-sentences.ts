import type { LinearityFinding, SeriesFinding, StationarityFinding } from '../core/diagnosis/findings';
import { counted, joinSentences, type RowLabel } from './format';

/** Below this length an AR(0.9) is often taken for a unit root: see docs/accuracy.md. */
const MODEST_SAMPLE = 200;
const LISTED_OUTLIERS = 5;

interface Wording {
  summary: string;
  advice: string;
}

export function describeSeries(finding: SeriesFinding, label: RowLabel): Wording {
  const stationarity = describeStationarity(finding, label);
  if (finding.stationarity.verdict === 'untestable') return stationarity;
  const { linearity, volatilityClustering, seasonalPeriod, outlierRows } = finding;
  const outliers = outlierRows.slice(0, LISTED_OUTLIERS).map(label).join(', ');
  return {
    summary: joinSentences(
      stationarity.summary,
      describeLinearity(linearity, finding.stationarity),
      volatilityClustering === true && 'Calm and turbulent spells cluster.',
      seasonalPeriod !== null && `A seasonal pattern of period ${seasonalPeriod} was removed before testing.`,
      outlierRows.length > 0 &&
        `The tests ran with ${counted(outlierRows.length, 'outlier')} smoothed over ` +
          `(${outliers}${outlierRows.length > LISTED_OUTLIERS ? ', …' : ''}).`,
    ),
    advice: joinSentences(
      finding.suitsLogs && 'Its swings grow with its level, so consider taking logs first.',
      stationarity.advice,
      linearity.verdict === 'nonlinear' && 'Consider a threshold or smooth-transition model rather than a linear one.',
      volatilityClustering === true && 'Use robust standard errors, or GARCH for the variance.',
      seasonalPeriod !== null && 'Include seasonal terms.',
      outlierRows.length > 0 && 'Check the outliers for errors.',
    ),
  };
}

export function describeStationarity({ stationarity, sample }: SeriesFinding, label: RowLabel): Wording {
  switch (stationarity.verdict) {
    case 'stationary':
      return {
        summary: 'Stationary: it keeps returning to a fixed mean.',
        advice: 'Model it in levels, without differencing.',
      };
    case 'trend-stationary':
      return {
        summary: 'Trend-stationary: it keeps returning to a straight-line trend.',
        advice: 'Remove a linear trend or include one in the model, rather than differencing.',
      };
    case 'unit-root':
      return describeUnitRoot(stationarity.differences, sample.rows.length);
    case 'explosive':
      return {
        summary: 'Explosive: it moves away ever faster, as in compound growth or a bubble.',
        advice: 'Differencing alone will not make it stationary. If it is positive, diagnose its log instead.',
      };
    case 'untestable':
      return {
        summary: `Cannot be tested: ${stationarity.reason}.`,
        advice: 'Check that this is the column you meant, with all of its rows.',
      };
    case 'inconclusive':
      if (stationarity.cause !== 'level-shift') return INCONCLUSIVE[stationarity.cause];
      return {
        summary:
          `Inconclusive: its level seems to shift at ${label(sample.rows[stationarity.shiftAt])}, ` +
          'and these tests mistake a shift for a unit root or a trend.',
        advice: 'Diagnose the stretches before and after the shift separately, or model the shift with a dummy.',
      };
  }
}

const TRY_BOTH = 'Check that your conclusions hold both in levels and in differences.';

const INCONCLUSIVE = {
  conflict: {
    summary: 'Inconclusive: the tests reject both a unit root and stationarity.',
    advice: `Look in the chart for a break, a bending trend or a slow drift under noise. ${TRY_BOTH}`,
  },
  'no-power': {
    summary: 'Inconclusive: the tests reject neither a unit root nor stationarity.',
    advice: `A longer span of data may settle it. ${TRY_BOTH}`,
  },
  borderline: {
    summary: 'Inconclusive: it is persistent, but the evidence for a unit root or a trend is borderline.',
    advice: `A longer span of data may settle it. ${TRY_BOTH}`,
  },
  short: {
    summary:
      'Inconclusive: it looks nonstationary, but is too short to tell a unit root from a trend or slow reversion.',
    advice: `Differencing is the safer choice. ${TRY_BOTH}`,
  },
};

function describeUnitRoot(differences: 1 | 2 | null, length: number): Wording {
  const caveat = length < MODEST_SAMPLE && `In ${length} observations a slowly reverting series can look the same.`;
  const remedy = {
    1: ['One difference makes it stationary.', 'Model its first differences.'],
    2: ['Its changes wander too: it takes two differences.', 'Model its second differences.'],
    0: ['Two differences do not make it stationary.', 'Look for breaks or a better scale before differencing.'],
  }[differences ?? 0];
  return {
    summary: joinSentences('Unit root: it wanders, with no sign of returning to a mean or trend.', remedy[0], caveat),
    advice: `${remedy[1]} Regress its level on another wandering series only if the two are cointegrated.`,
  };
}

export function describeLinearity(linearity: LinearityFinding, { differences }: StationarityFinding): string | false {
  const subject = differences ? 'its changes depend on their past' : 'it depends on its past';
  if (linearity.verdict === 'linear') return `There is no sign that ${subject} nonlinearly.`;
  if (linearity.verdict === 'nonlinear') return `Nonlinear: ${subject} in a way that a linear model misses.`;
  if (linearity.cause === 'short') return 'It is too short to judge linearity.';
  return linearity.cause === 'not-computable' && 'Its values are too regular for the tests of linearity.';
}

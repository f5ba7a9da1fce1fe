import type { LinearityFinding, SeriesFinding, StationarityFinding, VarianceFinding } from '../core/diagnosis/findings';
import { counted, joinSentences, type RowLabel } from './format';

/** Below this length an AR(0.9) is often taken for a unit root: see docs/accuracy.md. */
const MODEST_SAMPLE = 200;
const LISTED_OUTLIERS = 5;

export interface Wording {
  summary: string;
  advice: string;
}

export function describeSeries(finding: SeriesFinding, label: RowLabel): Wording {
  const stationarity = describeStationarity(finding, label);
  if (finding.stationarity.verdict === 'untestable') return stationarity;
  const { linearity, varianceChange, volatilityClustering, seasonalPeriod, outlierRows } = finding;
  const outliers = outlierRows.slice(0, LISTED_OUTLIERS).map(label).join(', ');
  return {
    summary: joinSentences(
      stationarity.summary,
      describeLinearity(linearity, finding.stationarity),
      linearity.verdict === 'linear' &&
        finding.sample.rows.length < MODEST_SAMPLE &&
        'A sample this short shows only strong nonlinearity.',
      varianceChange !== null &&
        finding.stationarity.verdict !== 'changing-variance' &&
        `Its shocks ${describeVariance(varianceChange, label)}.`,
      volatilityClustering === true && 'Calm and turbulent spells cluster.',
      seasonalPeriod !== null && `A seasonal pattern of period ${seasonalPeriod} was removed before testing.`,
      outlierRows.length > 0 &&
        `The tests ran with ${counted(outlierRows.length, 'outlier')} smoothed over ` +
          `(${outliers}${outlierRows.length > LISTED_OUTLIERS ? ', …' : ''}).`,
    ),
    advice: joinSentences(
      scaleAdvice(finding),
      stationarity.advice,
      linearity.verdict === 'nonlinear' && 'Consider a threshold or smooth-transition model rather than a linear one.',
      volatilityClustering === true
        ? 'Use robust standard errors, or GARCH for the variance.'
        : varianceChange !== null &&
            finding.stationarity.verdict !== 'changing-variance' &&
            'Use robust standard errors.',
      seasonalPeriod !== null && 'Include seasonal terms.',
      outlierRows.length > 0 && 'Check the outliers for errors.',
    ),
  };
}

function scaleAdvice({ scale, suitsLogs }: SeriesFinding): string | false {
  if (scale === 'logs') return 'Take logs first.';
  if (scale === 'ranks')
    return 'Transform it first, so that its steps are of one size: try a root, or logs after a shift.';
  return suitsLogs && 'Its swings grow with its level, so consider taking logs first.';
}

const TESTED_ON = {
  level: false,
  logs: 'Its swings grow with its level, so it was tested in logs.',
  ranks: 'Its steps depend on its level, like those of a transformed walk, so it was tested through its ranks.',
} as const;

export function describeStationarity(finding: SeriesFinding, label: RowLabel): Wording {
  const { summary, advice } = describeVerdict(finding, label);
  return { summary: joinSentences(summary, TESTED_ON[finding.scale]), advice };
}

function describeVerdict({ stationarity, sample, varianceChange }: SeriesFinding, label: RowLabel): Wording {
  const after = (row: number): string =>
    `after ${label(sample.rows[sample.rows.indexOf(row) - 1])} (from ${label(row)} on)`;
  switch (stationarity.verdict) {
    case 'stationary':
      return {
        summary: 'Stationary: it keeps returning to a fixed mean.',
        advice: 'Model it in levels, without differencing.',
      };
    case 'trend-stationary':
      return {
        summary: `Trend-stationary: it keeps returning to a ${stationarity.isCurved ? 'curved' : 'straight-line'} trend.`,
        advice: `Remove a ${stationarity.isCurved ? 'quadratic' : 'linear'} trend or include one in the model, rather than differencing.`,
      };
    case 'break': {
      const isTrend = stationarity.shape === 'broken-trend';
      const when = stationarity.rows.map(after).join(' and ');
      return {
        summary: `Break: its ${isTrend ? 'trend line changes' : 'level shifts'} ${when}. Apart from that it has no unit root.`,
        advice: `Model the break with ${isTrend ? 'a new level and slope' : 'a dummy'}, or split the sample there, rather than differencing.`,
      };
    }
    case 'changing-variance':
      return {
        summary: `Changing variance: it keeps returning to a fixed mean, but its shocks ${varianceChange ? describeVariance(varianceChange, label) : 'change in size'}.`,
        advice: 'Model it in levels, with weights or robust standard errors. Differencing will not help.',
      };
    case 'unit-root':
      return describeUnitRoot(stationarity, sample.rows.length);
    case 'explosive':
      return {
        summary: 'Explosive: it moves away ever faster, as in compound growth or a bubble.',
        advice: 'Differencing alone will not make it stationary. Model its growth, and do not extrapolate it far.',
      };
    case 'untestable':
      return {
        summary: `Cannot be tested: ${stationarity.reason}.`,
        advice: 'Check that this is the column you meant, with all of its rows.',
      };
    case 'inconclusive':
      if (stationarity.cause !== 'possible-break') return INCONCLUSIVE[stationarity.cause];
      return {
        summary: `Inconclusive: it may be stationary apart from a break near ${label(stationarity.row)}, but a unit root under noise fits nearly as well.`,
        advice: `If you know of an event at that time, model it as a break. ${TRY_BOTH}`,
      };
  }
}

function describeVariance({ ratio, row }: VarianceFinding, label: RowLabel): string {
  const size = `${Number(Math.max(ratio, 1 / ratio).toPrecision(2))} times ${ratio > 1 ? 'larger' : 'smaller'}`;
  return row === null ? `gradually become ${size}` : `are ${size} from ${label(row)} on`;
}

const TRY_BOTH = 'Check that your conclusions hold both in levels and in differences.';

const INCONCLUSIVE = {
  conflict: {
    summary: 'Inconclusive: it seems to revert when read forwards in time, but not when read backwards.',
    advice: `It may be settling from an unusual start: try leaving out its first values. ${TRY_BOTH}`,
  },
  variance: {
    summary: 'Inconclusive: it seems to revert, but a wandering series whose variance changes often does.',
    advice: `Diagnose the calm and the turbulent stretch separately. ${TRY_BOTH}`,
  },
  borderline: {
    summary: 'Inconclusive: it is persistent, and this sample cannot tell a unit root from slow reversion.',
    advice: `A longer span of data may settle it. ${TRY_BOTH}`,
  },
  short: {
    summary:
      'Inconclusive: it looks nonstationary, but is too short to tell a unit root from a trend or slow reversion.',
    advice: `Differencing is the safer choice. ${TRY_BOTH}`,
  },
};

function describeUnitRoot(
  { differences, driftChanges }: Extract<StationarityFinding, { verdict: 'unit-root' }>,
  length: number,
): Wording {
  const caveat = length < MODEST_SAMPLE && `In ${length} observations a slowly reverting series can look the same.`;
  const remedy = {
    1: driftChanges
      ? [
          'One difference removes the unit root, but its drift changes over time.',
          'Model its first differences, with a changing mean.',
        ]
      : ['One difference makes it stationary.', 'Model its first differences.'],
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

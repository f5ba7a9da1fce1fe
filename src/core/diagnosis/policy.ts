// Every level and threshold of the diagnosis, with its reason. A test's fraction is its part of the user's level.

// Samples and gaps

/** The weights are fitted from this length on. */
export const FEWEST_TO_DIAGNOSE = 12;
/** Below this no test of a pair, a drift or a bubble has useful power. */
export const FEWEST_TO_TEST = 20;
/** The step over this many missing values is too large to count as an ordinary shock. */
export const LONG_GAP = 2;
/** A line that explains less of the variation is not worth allowing for across a gap. */
export const TRENDING_FRACTION = 0.3;
/**
 * The drift beside a gap replaces that of the whole series if it rests on enough differences, and differs by these
 * errors.
 */
export const OWN_DRIFT = { fewest: 8, errors: 3 };

// Kinds

export const KIND = {
  /** An intermittent series is zero this often, and this often apart from its longest run of zeros. */
  zeros: 0.5,
  zerosElsewhere: 0.4,
  /** Steps repeat their last value this often, and unless they do so `steadyRepeats`, seldom go straight back. */
  repeats: 0.7,
  steadyRepeats: 0.9,
  returns: 0.4,
  /** Counts with a larger median are as good as continuous. A tenth of them below `nearZero` shows that they count. */
  mostCount: 200,
  nearZero: 3,
  total: {
    /** A running total may be corrected downwards at this fraction of its rises, and start again at this of its rows. */
    falls: 0.01,
    resets: 0.2,
    fewestRises: 10,
    risesPerReset: 4,
    /** The autocorrelation of the increments of a trend under noise is below this; of a population's, above `smooth`. */
    undoing: -0.3,
    smooth: 0.8,
    /** Their mean change over their mean, if they are smooth and if they are not. */
    rough: 0.4,
    faintlyRough: 0.1,
    /** It starts at no more than this many increments, or else needs more values to show that it cannot fall. */
    start: 2,
    fewestFromZero: 20,
    fewest: 100,
  },
};

// Scale

/**
 * log(1 + x) serves where up to this fraction is zero, and the median is so large that adding 1 changes little. It turns
 * zeros into deep troughs, so it needs this Box-Cox ratio for each value.
 */
export const FEW_ZEROS = { fraction: 0.1, median: 10, ratio: 1 };
/** In a shorter series the size of the shocks cannot be set against the level. */
export const FEWEST_FOR_SCALE = 20;
/** Logs extend a rate of growth. Below this length the shocks cannot vouch for them once that rate has slowed. */
export const AMPLE_FOR_LOGS = 50;
/** Over a narrower range of logs, the logarithm is as good as a straight line. */
export const LEAST_LOG_RANGE = 0.2;
/** A Box-Cox likelihood ratio that chance does not give. */
export const CLEAR_RATIO = 10;
/** From this ratio for each value, logs nearly halve the shocks, which they do not for a rate. */
export const OVERWHELMING_RATIO = 2;
/** The stretches of time whose levels and shocks are compared: enough for a slope, each long enough to average. */
export const SCALE_BLOCKS = 12;
/** Sustained growth: by this factor, with this much of the rise kept, and this much of the logs explained by a line. */
export const GROWTH = { factor: 1.6, kept: 0.65, trendRSquared: 0.4 };
/** A series whose peak is this many times both of its ends rises and falls back. */
export const ROUND_TRIP = 1.6;
/** Shocks that grow with this power of the level are proportional to it. Those of interest rates grow more slowly. */
export const PROPORTIONAL = 0.85;
/** A power with a smaller standard error is to be believed, whatever the path of the series. */
export const PRECISE_ELASTICITY = 0.15;
/** Shocks that grow with a smaller power of the level are as good as constant. */
export const LEAST_ELASTICITY = 0.15;
/** The standard errors by which that power must differ from 0 or 1 to rule out levels or logs. */
export const ELASTICITY_ERRORS = 2.5;
/** One scale is straighter if a line leaves less than this fraction of what it leaves on the other. */
export const STRAIGHTER = 0.5;
/** A series whose shocks are this fraction of its spread is noisy rather than persistent, and so no rate. */
export const NOISY_FRACTION = 0.45;
/** Noise with this standard deviation in logs is skewed enough to model in logs, even if it is stationary. */
export const WIDE_NOISE = 0.5;
/** Differences that vary by this factor with the level mislead the tests of a unit root. */
export const UNEVEN_DIFFERENCES = 2.5;

// Seasons

/** With fewer cycles only a strong season shows, and its pattern takes up some of any wandering. */
export const AMPLE_CYCLES = 2.95;
/** A smaller part of a cycle raises no question about that season: nobody asks it of a year in a week of hours. */
export const CYCLES_THAT_MATTER = 0.5;
/** Two cycles of an unknown length cannot be told from two shifts. */
export const FEWEST_UNDATED_CYCLES = 3;
/** Strict, since a finding changes the data that every later test sees; less so for a cycle that the dates name. */
export const CALENDAR_LEVEL = 0.004;
/** A year of days or hours has few cycles, and missing it does more harm than removing a few waves. */
export const SMOOTH_YEAR_LEVEL = 0.01;
export const USUAL_CYCLE_LEVEL = 0.0003;
/** Divided by the number of cycles, so that all lengths together get well under 1%. */
export const HIDDEN_CYCLE_LEVEL = 0.0003;
/** A peak of the periodogram is tested if chance gives one so high less than once in e to this power. */
export const NOMINATION = 5;
/** The likelihood ratio that a whole number of rows may lose to the best period of a wave. */
export const WHOLE_PERIOD_ALLOWANCE = 7;
/** Slow wandering looks like a few cycles of something, so strength times cycles must reach this. */
export const HIDDEN_CYCLE_PLAINNESS = 2;
/** A season that changes shape has side bands, within this fraction of the distance between its harmonics. */
export const SIDE_BAND = 0.12;
/** Longer cycles without dates are sought as waves alone, which keeps the search cheap. */
export const LONGEST_SHAPED_PERIOD = 1500;
export const MOST_UNDATED_SEASONS = 3;
/** Enough to absorb a unit root or a smooth cycle, too few to absorb the seasons; fewer still in a short series. */
export const SEASON_LAGS = 3;
export const VALUES_PER_SEASON_LAG = 48;
/** In a long series a pattern can be significant and yet too small to matter. */
export const LEAST_STRENGTH = 0.04;
/** A wave is kept if its power is this many times that of the noise. */
export const CLEAR_WAVE = 4;
/** The spread of a season is drawn towards the overall one, as if by this many ordinary shocks. */
export const SPREAD_PRIOR = 8;

/** A period is tested on this many of the last cycles, or values if that is more. The least strength shows in far fewer. */
export const SEASON_WINDOW = { cycles: 50, values: 20_000 };
export const WITHIN_DAY = {
  /** Jobs run at these intervals. Any other cycle is sought up to `longest` rows. */
  minutes: [5, 10, 15, 30, 60, 120, 180, 240, 360],
  longest: 256,
  /** The standard errors of autocorrelation from which an interval is tested. */
  errors: 3,
  /** It counts if it has this many times its share of the daily pattern, or this fraction of all of it. */
  overShare: 3,
  ofDaily: 0.85,
};
/** One burst lies this many ranges beyond all but these fractions of the values, and within this fraction of the rows. */
export const BURST = { ranges: 3, tail: 0.02, span: 0.02 };
/** A wave loses time if its phase strays by these radians, and by this many times the noise, over stretches of cycles. */
export const PHASE = { radians: 0.3, overNoise: 3, cycles: 2, fewestStretches: 4, mostStretches: 20, values: 16_384 };
/** A seasonal autoregression is filtered out if Φ stands this far above nearby lags, and is clear of a unit root. */
export const EVOLVING = { periods: [4, 7, 12], fewestCycles: 15, least: 0.3, most: 0.75 };
/** Below this autocorrelation a series may have a root of −1. */
export const ALTERNATING = -0.8;

export const SEASONAL_ROOT = {
  /** Hours in a day. A longer season is better served by smooth terms than by a difference. */
  longestPeriod: 24,
  /** A pattern cannot be seen to wander in fewer. */
  fewestCycles: 4,
  /** A weaker pattern does too little harm to be worth a difference. */
  leastStrength: 0.4,
  lags: 6,
  /** The seasonal moving averages of a wandering pattern, and the seasonal roots of a reverting one, that are tried. */
  thetas: [0.85, 0.7, 0.5, 0.25, 0],
  phis: [0.2, 0.4, 0.55, 0.7, 0.8],
  /** The likelihood ratio by which wandering must beat a fixed pattern, and the most it may lose to a reverting one. */
  overFixed: 6,
  underReverting: 2,
  /** For Canova-Hansen, which only confirms the likelihood. */
  fraction: 1,
};

// Shocks

/** Enough for a walk or a cycle; with more, an outlier leaves a long trail of residuals. */
export const OUTLIER_LAGS = 2;
/** A large outlier distorts the fit that finds it, so the search is repeated on the corrected series. */
export const OUTLIER_PASSES = 3;
/** More than this fraction are not isolated values but the nature of the series. */
export const LARGEST_OUTLIER_FRACTION = 0.05;
/** The values on each side by which a shock is judged, so that turbulence is not taken for outliers. */
export const NEIGHBOURS = 20;
/** The first values are judged by this many that follow them. */
export const OPENING = 200;
export const LIKELY_ERROR = {
  /** In robust standard deviations: the outlier, its ratio to the largest other shock, and the calm after it. */
  size: 8,
  overOthers: 2,
  aftermath: 3.5,
  /**
   * One bad quarter is no slip: it must also be off by this fraction of the whole range, or by this many deviations.
   */
  ofRange: 0.75,
  beyondDoubt: 40,
  /** More values of half its size or more are something that the series does, such as a nightly job. */
  most: 4,
};

export const EPISODE = {
  /** In robust standard deviations: each of its shocks, the largest, and that one against the stretches beside it. */
  member: 3.5,
  peak: 6,
  overSurroundings: 5,
  surroundings: 20,
  /** Its shocks lie no further apart than a fraction of the sample, within bounds. */
  linkFraction: 1 / 150,
  link: { least: 3, most: 20 },
  /** A longer stretch is a regime. */
  longestFraction: 0.1,
  /** Bursts that together fill more are the nature of the series. */
  totalFraction: 0.2,
};
/** An episode no longer than this that ends about where it began is smoothed over, like an outlier. */
export const LONGEST_PATCH = 6;
/** More would bury the ones that a reader remembers. */
export const MOST_EPISODES = 3;

// Events

/** A flatline is this many times as long as all runs of equal values but the `most` longest. */
export const FLATLINE = { shortest: 10, overOthers: 4, most: 3 };
/** The last values must differ from those before by these standard errors, and this many times any earlier contrast. */
export const LATE_SHIFT = {
  errors: 4.5,
  overOthers: 1.2,
  shortest: 4,
  shortestFraction: 0.003,
  longestFraction: 0.05,
  compared: 1000,
};

export const DEPARTURE = {
  /** The blocks whose medians give the local level. */
  block: { fraction: 0.1, shortest: 8, longest: 100 },
  /** In standard deviations, beyond the largest of n normal draws. */
  margin: 1.2,
  /** A wandering series is too smooth for it where departures are this many times its differences. */
  smooth: 1.3,
  /** It takes in values of this fraction of its peak that lie within `link` rows of it. */
  ofPeak: 0.1,
  link: 3,
  most: 8,
};

export const EVENTS = {
  most: 10,
  /** The values on each side that give the levels before and after, and the most that give the noise. */
  levelReach: { wandering: 3, steady: 20 },
  noiseReach: 2000,
  /** In a wandering series a passing event needs these standard deviations, or this fraction of the range. */
  plain: { size: 10, ofRange: 0.25 },
  /** A shift this near the edge of a flatline is that edge. */
  near: 5,
  longestSpike: 3,
  /** A shift of fewer standard deviations, or of less than this fraction of the largest. */
  negligible: { size: 0.7, ofLargest: 0.15 },
  /** Beside a spike of one deviation: a shift of one, a flatline through the whole sample, a change of variance by e. */
  weights: { shift: 4, flatline: 100, variance: 6 },
  /** A spike recurs if other cycles have this fraction of it, within this fraction of a period. */
  recurring: { size: 0.7, slack: 0.03 },
  /** A shift in this last fraction, and anything that lasts to the end, counts this many times. */
  recent: { fraction: 0.05, factor: 1.5 },
};

// The mean

/** A longer series is compared through the means of this many blocks, which bounds the cost. */
export const LONGEST_COMPARED = 512;
/** The least probability of a verdict at each grade. Below the last it is inconclusive. */
export const CONFIDENCE = { high: 0.92, medium: 0.7, low: 0.45 };
/** The family has many wandering patterns on a steady level. Seasonal walks are taken to be this much more common. */
export const SEASONAL_WALK_ODDS = 8;
/** A series is worth pairing from this probability of a unit root on. */
export const MAY_WANDER = 0.02;
/** A second difference needs this probability of a wandering slope, and enough values for ADF to be able to object. */
export const SECOND_DIFFERENCE = { probability: 0.6, fewest: 30 };
/** The probability of an explosive root from which its test is asked. */
export const MAY_EXPLODE = 0.2;
/** Long memory is named from this probability on. In a shorter series d is too vague. */
export const MEMORY = { probability: 0.5, fewest: 200 };
/** Two unit roots curve as an explosive root does, so its test is strict. */
export const EXPLOSIVE_FRACTION = 0.02;
/** The t-ratio of the mean step from which ADF and KPSS are shown with a trend. */
export const DRIFTING = 2;
/** Where a line explains this fraction of the variation, a fixed mean is out of the question. */
export const PLAIN_TREND = 0.6;

/** Growth that was these standard errors has slowed if it falls to this ratio, by default in this last fraction. */
export const SLOWDOWN = { growthErrors: 2.5, ratio: 0.7, lastFraction: 0.4 };

export const BUBBLE = {
  /** A shorter series has no room for a calm stretch, a rise and a fall. */
  fewest: 50,
  /**
   * A crash: this fraction of the range, within this fraction of the sample, at this many standard errors of a walk.
   */
  leastFall: 0.33,
  longestFall: 0.125,
  fallSpeed: 3.7,
  /** The same, by the differences just before it. */
  localFallSpeed: 4,
  /** A series in logs must also lose two fifths of its value, unless it falls at this many standard errors. */
  leastLogFall: 0.5,
  suddenSpeed: 8,
  mostTried: 4,
  /** The rise takes this many differences, none of them more than this fraction of it. */
  shortestRise: 6,
  largestStep: 0.5,
  /** A rise and fall over more of the sample is its shape, not an episode. */
  longestFraction: 0.4,
  /** Unless this fraction of the time before its peak is spent within this fraction of its height. */
  calm: { fraction: 0.75, height: 0.3 },
  /** The rest of the series is steady if a unit root falls at this level; a bubble then rises this many ranges. */
  steadyLevel: 0.002,
  overSteady: 2.5,
  /** For GSADF, which runs on about this many evenly spaced values. */
  fraction: 0.4,
  values: 300,
  /** It gets a lag where the other differences correlate this much, and an episode lasts this long. */
  smoothSteps: 0.2,
  shortestEpisode: 2,
};

export const JUMP = {
  /** The differences over which it may be spread, each at most this fraction of the sample. */
  spans: [1, 3, 9, 27],
  spanFraction: 0.025,
  /** In robust standard deviations of all differences, and of those nearby. */
  size: 7,
  overNeighbours: 5,
  /** Heavy tails give many large differences, so a jump is this many times the next few. */
  overRivals: 3,
  rivals: 5,
  rivalFraction: 0.15,
  /** Its least fraction of what a walk covers in the whole sample. */
  ofWandering: 0.3,
  /** Two breaks that are closer are one. */
  apart: 5,
  /** Nothing shows that a jump at the very end lasts. */
  fewestAfter: 2,
  /**
   * It is undone if the series goes back, by these standard errors, within this many differences or fraction of the
   * sample.
   */
  undoneErrors: 2.5,
  horizon: 6,
  horizonFraction: 0.04,
};
/** With the jumps, a plain walk gets a break less than one time in twenty. */
export const DRIFT_FRACTIONS = { 'level-shift': 0.12, 'two-shifts': 0.04 };
/**
 * Smooth differences leave that test no power. A change counts anyway if it explains this much of them, as chance does
 * not.
 */
export const PLAIN_DRIFT_CHANGE = { 'level-shift': 0.5, 'two-shifts': 0.65 };

// Dynamics

/** In a shorter series the test misses even strong nonlinearity, so not rejecting says nothing. */
export const FEWEST_FOR_LINEARITY = 50;
/** Keeps false alarms under 3%, as the test is conservative. */
export const LINEARITY_FRACTION = 0.7;
/** The furthest lag tried: a year of months, where the series is long enough to spare the rows. */
export const LINEARITY_REACH = 12;
export const FEWEST_FOR_FAR_LAGS = 120;
/** Far more than it takes to find the least nonlinearity that counts. */
export const MOST_FOR_LINEARITY = 20_000;
/** In a long series a bend can be significant and yet explain too little of the shocks to matter. */
export const LEAST_NONLINEARITY = 0.015;
/** GARCH is advised from this length on, at this p-value of ARCH, if an autoregression leaves this much unexplained. */
export const GARCH = { fewest: 300, below: 0.005, unexplained: 0.85 };
/** The test is conservative without clustering, and too ready where volatility is nearly integrated. */
export const VARIANCE_FRACTION = 0.6;
/** Clustering that is left at this p-value is of the lasting kind, which the test mistakes for a change. Its
 * statistic must then be this many times the critical value. */
export const STUBBORN_CLUSTERING = { below: 0.0001, margin: 2 };
/** In a very long series a change can be significant and yet too small to matter. */
export const LEAST_VARIANCE_RATIO = 1.25;
/** Clustering absorbs a steady rise in variance. The mean sizes in these blocks show it, by this ratio, and a t-ratio times its log. */
export const SIZE_TREND = { blocks: 8, errors: 5, ratio: 2.5 };
/** For Ljung-Box, at each of these lags. */
export const WHITE_NOISE = { lags: [10, 24], fraction: 0.5 };
/**
 * An irregular cycle: its peak of autocorrelation is the first with this fraction of the highest, and of this size and
 * these standard errors. It is sought in the last `values`, which must hold `fewest` cycles. Within a factor
 * of `echoes` it may be an echo of a season.
 */
export const CYCLE = {
  ofHighest: 0.8,
  least: 0.2,
  errors: 3,
  shortest: 3,
  longest: 500,
  fewest: 4,
  values: 4096,
  echoes: 8,
};
/** Each regime covers this fraction of the sample, and each part of the rougher is this many times the calmer one. */
export const LASTING = { fraction: 0.1, parts: 3, partLength: 25, ratio: 1.1 };

/** The p-values of a steady variance at which no verdict on it is sure. In a short series even a hint counts. */
export const UNCLEAR_VARIANCE = { from: 0.005, to: 0.1, timesLength: 60 };

// Pairs

/** Up to this many pairs, those of 30 columns, all are examined in full. Of more, as many as there are columns. */
export const MOST_EXAMINED = 435;

export const SCREEN = {
  /** Rows are thinned to keep columns² × rows near this, within bounds. Thinning costs a test of a gap little. */
  products: 1e9,
  rows: { least: 250, most: 4000 },
  /** Changes span one row for each so many in the sample, up to a limit. */
  rowsPerSpan: 150,
  longestSpan: 4,
  /** A pair with a higher score could not survive the control of false discoveries. */
  promising: -3,
  /** A spread needs a smaller t-ratio than a fitted line, by about this; up to twice as much if it is narrow. */
  spreadBonus: 0.7,
};

/** Below the tables p-values are extrapolated, and unrelated walks reach them about this many times too often. */
export const FAR_TAIL = { below: 0.001, factor: 3 };

/** A residual this small is the rounding of printed digits: one column was calculated from the other. */
export const EXACT_RELATION = 1e-10;
/** Columns are in like units if their spread has less than this fraction of the variance of either. */
export const LIKE_UNITS = 0.6;
/** And less than this fraction of the variance that a straight trend leaves of the more restless one. */
export const BEYOND_TRENDS = 0.8;
/** Within this factor of 1, a power is too near to it to call the relation curved. */
export const NEARLY_PROPORTIONAL = 1.25;

/**
 * The fractions of the level. The tests overlap so much that these add up to more than all of it; the scorecard gives
 * the rate of false relations. Under common drift the two directions are one and the same test, so a line gets less.
 */
export const LINE_FRACTION = { wandering: 0.72, drifting: 0.5 };
export const SPREAD_FRACTION = 0.6;
/** The part of its fraction that a line keeps where the spread is tested too. */
export const BESIDE_SPREAD = 0.4;
/** Where Engle-Granger is `near` both ways, Johansen and the error-correction test are asked, and must both reject. */
export const CORROBORATION = { near: 3, fraction: 0.3 };
/** For a line that holds in one direction only; and the fraction at which that leaves a doubt. */
export const ONE_WAY_FRACTION = 0.002;
export const ONE_WAY_DOUBT = 0.1;
export const CURVE_FRACTION = 0.06;
export const TREND_FRACTION = 0.08;
export const SHIFT_FRACTION = 0.08;
export const CURVATURE_FRACTION = 0.1;
export const ADJUSTMENT_FRACTION = 0.8;

/** A shift is sought outside this fraction of the sample at each end, as Gregory and Hansen do. */
export const SHIFT_TRIM = 0.15;
/** With a t-ratio above this at its best date, a shift is not worth the test. */
export const HOPELESS_SHIFT = -4.8;
/** The fraction of what a plain line leaves that a trend or a shift must explain, and its Wald statistic. */
export const MOVING_RELATION = { alone: { improvement: 0.2, gain: 12 }, overLine: { improvement: 0.4, gain: 30 } };
/** Rival forms are compared by what they leave, times these for their freedom. */
export const FORM_HANDICAP = { spread: 1, line: 1, trend: 1, curve: 1.1, shift: 1.2 };
/** The most that a fit may leave of what a curve in time does; or else the t-ratio with which the differences agree. */
export const BEYOND_TIME = { fraction: 0.4, differenceErrors: 3.5 };
/** Columns track each other if those two shares are below these. */
export const TRACKING = { ofMovement: 0.09, ofSwings: 0.35 };

/** The p-values of a sure and a probable relation. For `none`: the least p-value, discounted below the given length. */
export const PAIR_CONFIDENCE = { high: 0.002, medium: 0.02, none: { length: 300, high: 0.3, medium: 0.08 } };
/** The t-ratio from which a column is said to close the gap. */
export const ADJUSTING = 2.3;
/** A half-life beyond this fraction of the sample is not worth a figure. */
export const LONGEST_HALF_LIFE = 0.5;

/** A curve must explain this much of what the line leaves; less is no reason to give up the line. */
export const LEAST_CURVE_GAIN = 0.1;
/** With this much, one direction is enough. */
export const PLAIN_CURVE_GAIN = 0.4;
/** In a shorter sample the tests miss even a tight relation, so not rejecting says nothing. */
export const FEWEST_FOR_NONE = 50;
/** The orders that BIC compares. Seasons are gone by now, and hundreds of pairs may be waiting. */
export const SEARCHED_LAGS = 8;
/** A curve that leaves less than this fraction of a column's variation shows that the column moves with the other. */
export const TIGHT_FIT = 0.25;
/** The 0.1% point of χ²(1), and a value that even unrelated walks under noise seldom reach. */
export const CLEAR_SLOPE = 10.83;
export const STRONG_SLOPE = 50;
/** The moving averages tried for a walk under noise, and how far one must have died down where the lags end. */
export const THETAS = [-0.5, -0.6, -0.7, -0.76, -0.82, -0.88, -0.94];
export const FADED = 0.05;
/** The likelihood ratio by which a curve must beat a walk under noise, and the t-ratios at which that can matter. */
export const CURVE_MARGIN = 25;
export const IN_DOUBT = { below: -5, above: -50 };
/** Each lag costs two terms in each equation. */
export const MOST_ADJUSTMENT_LAGS = 3;
/** Two columns are a pair, and with many the test overstates the rank. */
export const SYSTEM_SIZE = { min: 3, max: 8 };
/** With fewer, Johansen's limit distributions are far off. */
export const ROWS_PER_COLUMN = 15;

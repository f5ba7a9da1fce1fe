// Two regimes of error correction with an abrupt switch. `ThresholdSearch` lets every coefficient of one equation
// switch; here a whole system shares its short-run coefficients, and only the line in the gap does.
import { combineColumns } from '../../../numerics/column-space';
import { ascendingOrder } from '../../../numerics/ranks';
import { SystemFit } from '../../../numerics/system-fit';
import { trimmedRows } from '../../../numerics/threshold-search';
import type { Equilibrium } from '../common/equilibrium';
import {
  identified,
  isSupported,
  LOCATION_ON_BOUND,
  NO_BETTER_THAN_LINEAR,
  REDUNDANT,
  weighEvidence,
} from '../../common/fitting/identification';
import { UNKNOWN } from '../../common/fitting/intervals';
import { zonesOf } from '../../common/regimes/regimes';
import { allowingFor, alternativesOf } from '../../common/regimes/threshold-uncertainty';
import { bestThreshold, isOnBound, thresholdInterval, type Profile } from '../../common/regimes/thresholds';
import type { RegimeFit } from '../../common/regimes/transition-fit';
import { regimeRegressors, type RegimeDesign } from '../../common/regimes/transition-search';

const FEWEST_ROWS = 5;
/** Gaps that are closer than this differ by rounding, and no threshold parts them. */
const TIE = 1e-9;

/** Undefined if no threshold leaves enough rows on both sides. */
export function fitThreshold(equilibrium: Equilibrium, design: RegimeDesign, trim: number): RegimeFit | undefined {
  const { gap, linear, responses } = equilibrium;
  const profile = determinantProfile(equilibrium, Math.max(trimmedRows(trim, gap.length), FEWEST_ROWS));
  if (profile.thresholds.length === 0) return undefined;
  const threshold = bestThreshold(profile);
  const fitAt = (c: number): SystemFit => new SystemFit(responses, regimeRegressors(design, zonesOf(gap, [c])));
  const fit = fitAt(threshold);
  const alternatives = alternativesOf(profile, gap.length, (c) => fitAt(c).coefficients);
  const extraParameters = design.first.length * responses.length + 1;
  const evidence = weighEvidence(linear, fit.logLikelihood, fit.regressors.columns, { extraParameters, tries: 1 });
  const failure = isSupported(evidence) ? !fit.regressors.hasFullRank && REDUNDANT : NO_BETTER_THAN_LINEAR;
  const isLocated = !failure && !isOnBound(profile);
  return {
    ...(failure || identified(evidence, isLocated ? [] : [LOCATION_ON_BOUND])),
    evidence,
    fit,
    parameterCount: responses.length * linear.regressors.rank + extraParameters,
    weights: zonesOf(gap, [threshold]),
    weightAt: (state) => Number(state > threshold + TIE / 2),
    edges: isLocated ? [threshold] : [],
    location: isLocated ? thresholdInterval(profile, gap.length) : UNKNOWN,
    searchedLocation: threshold,
    estimates: allowingFor(alternatives, fit.sandwich()),
    gradient: () => fit.regressors,
  };
}

/** Running sums of a vector over the low regime's rows: plain, and multiplied by the gap. */
type Sums = [plain: Float64Array, byGap: Float64Array];

/**
 * det E′E at each threshold, over that of the linear model. Adding B = [1, gap]·1(gap ≤ c) to regressors X multiplies
 * it by det(B′MB − B′E(E′E)⁻¹E′B) / det(B′MB), with M = I − X(X′X)⁻¹X′, and all of these are running sums.
 * Without a constant, B is its second column alone.
 */
function determinantProfile({ gap, intercept, linear }: Equilibrium, fewestRows: number): Profile {
  const n = gap.length;
  const order = ascendingOrder(gap);
  const lowCounts = order
    .map((_, low) => low)
    .filter((low) => Math.min(low, n - low) >= fewestRows && gap[order[low]] - gap[order[low - 1]] > TIE);
  const runningSums = (column: Float64Array): Sums => {
    const sums: Sums = [new Float64Array(lowCounts.length), new Float64Array(lowCounts.length)];
    for (let i = 0, row = 0, plain = 0, byGap = 0; i < lowCounts.length; i++) {
      for (; row < lowCounts[i]; row++) {
        plain += column[order[row]];
        byGap += column[order[row]] * gap[order[row]];
      }
      sums[0][i] = plain;
      sums[1][i] = byGap;
    }
    return sums;
  };

  // The entries of a symmetric 2×2 matrix at every threshold, starting as B′B.
  const [[a], [b, d]] = [gap.map(() => 1), gap].map(runningSums);
  const clear = (columns: Float64Array[], inverse: number[][]): Float64Array => {
    inverse.forEach((row, j) => {
      const [u, v] = [columns[j], combineColumns(columns, row)].map(runningSums);
      for (let i = 0; i < a.length; i++) {
        a[i] -= u[0][i] * v[0][i];
        b[i] -= u[0][i] * v[1][i];
        d[i] -= u[1][i] * v[1][i];
      }
    });
    return intercept.length === 0 ? d.slice() : a.map((_, i) => a[i] * d[i] - b[i] * b[i]);
  };
  const before = clear(linear.regressors.columns, linear.regressors.inverse());
  const after = clear(
    linear.residuals,
    linear.precision().map((row) => row.map((entry) => entry / n)),
  );
  const ssrs = after.map((value, i) => (before[i] > 1e-9 ? Math.min(Math.max(value / before[i], 1e-16), 1) : 1));
  const best = ssrs.reduce((least, ssr, i) => (ssr < ssrs[least] ? i : least), 0);
  return { thresholds: Float64Array.from(lowCounts, (low) => gap[order[low - 1]]), ssrs, best };
}

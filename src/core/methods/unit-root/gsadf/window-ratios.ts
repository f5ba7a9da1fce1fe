// The Dickey-Fuller t-ratios, with a constant, of all windows that share a first row. Each window adds one row to the
// sums of the one before. Levels are taken from the window's start, which keeps their digits however far y travels.

/** Row i regresses y[i + lags + 1] − y[i + lags] on a constant, y[i + lags] and the `lags` differences before. */
export interface Windows {
  y: Float64Array;
  lags: number;
  minWindow: number;
}

/**
 * Raises best[k] to t·|t| of the window from row `start` to row minWindow − 1 + k, wherever that is higher. The signed
 * square orders windows as t does, and needs no root. A window that is flat or fits exactly has no t-ratio.
 */
export type WindowScan = (windows: Windows, start: number, best: Float64Array) => void;

/** A sum of squares that has lost all but this fraction of itself to the regressors is rounding error. */
const NEGLIGIBLE = 1e-11;

export function windowScan(lags: number): WindowScan {
  return [scanWithoutLags, scanWithOneLag][lags] ?? scanWithAnyLags;
}

// In the two closed forms x is the level, d the difference and z the difference before. Centred sums are left
// multiplied by the number of rows, which cancels in the t-ratio and saves a division.

function scanWithoutLags({ y, minWindow }: Windows, start: number, best: Float64Array): void {
  const origin = y[start];
  let sx = 0,
    sxx = 0,
    sxd = 0,
    sdd = 0;
  for (let row = start, count = 1, x = 0; row < y.length - 1; row++, count++) {
    const sd = y[row + 1] - origin;
    const d = sd - x;
    sx += x;
    sxx += x * x;
    sxd += x * d;
    sdd += d * d;
    x = sd;
    if (count < minWindow) continue;
    const xx = count * sxx - sx * sx;
    const xd = count * sxd - sx * sd;
    const unexplained = xx * (count * sdd - sd * sd) - xd * xd;
    const explained = (count - 2) * xd * Math.abs(xd);
    const k = row + 1 - minWindow;
    if (explained > best[k] * unexplained && unexplained > NEGLIGIBLE * count * count * sxx * sdd) {
      best[k] = explained / unexplained;
    }
  }
}

function scanWithOneLag({ y, minWindow }: Windows, start: number, best: Float64Array): void {
  const origin = y[start + 1];
  let z = origin - y[start];
  let sx = 0,
    sz = 0,
    sxx = 0,
    sxz = 0,
    sxd = 0,
    szz = 0,
    szd = 0,
    sdd = 0;
  for (let row = start, count = 1, x = 0; row < y.length - 2; row++, count++) {
    const sd = y[row + 2] - origin;
    const d = sd - x;
    sx += x;
    sz += z;
    sxx += x * x;
    sxz += x * z;
    sxd += x * d;
    szz += z * z;
    szd += z * d;
    sdd += d * d;
    x = sd;
    z = d;
    if (count < minWindow) continue;
    const zz = count * szz - sz * sz;
    const xz = count * sxz - sx * sz;
    const zd = count * szd - sz * sd;
    const xx = zz * (count * sxx - sx * sx) - xz * xz;
    const xd = zz * (count * sxd - sx * sd) - xz * zd;
    const unexplained = xx * (zz * (count * sdd - sd * sd) - zd * zd) - xd * xd;
    const explained = (count - 3) * xd * Math.abs(xd);
    const k = row + 1 - minWindow;
    if (explained > best[k] * unexplained && unexplained > NEGLIGIBLE * (count * zz) ** 2 * sxx * sdd) {
      if (zz > NEGLIGIBLE * count * szz) best[k] = explained / unexplained;
    }
  }
}

/** Givens rotations without square roots, on the columns constant, lagged differences, level and difference. */
function scanWithAnyLags({ y, lags, minWindow }: Windows, start: number, best: Float64Array): void {
  const [level, step, width] = [lags + 1, lags + 2, lags + 3];
  const origin = y[start + lags];
  // X′X = U′·diag(pivots)·U, with U unit upper triangular.
  const pivots = new Float64Array(width);
  const upper = new Float64Array(width * width);
  const values = new Float64Array(width);
  const squares = new Float64Array(width);
  for (let row = start, count = 1; row < y.length - 1 - lags; row++, count++) {
    const t = row + lags;
    values[0] = 1;
    for (let lag = 1; lag <= lags; lag++) values[lag] = y[t + 1 - lag] - y[t - lag];
    values[level] = y[t] - origin;
    values[step] = y[t + 1] - y[t];
    for (let i = 0; i < width; i++) squares[i] += values[i] * values[i];
    for (let i = 0, weight = 1; i < width && weight > 0; i++) {
      const value = values[i];
      const pivot = pivots[i] + weight * value * value;
      if (pivot <= NEGLIGIBLE * NEGLIGIBLE * squares[i]) continue;
      const kept = pivots[i] / pivot;
      const taken = (weight * value) / pivot;
      pivots[i] = pivot;
      weight *= kept;
      for (let j = i + 1, at = i * width + j; j < width; j++, at++) {
        const next = values[j];
        values[j] = next - value * upper[at];
        upper[at] = kept * upper[at] + taken * next;
      }
    }
    if (count < minWindow) continue;
    if (pivots[level] <= NEGLIGIBLE * squares[level] || pivots[step] <= NEGLIGIBLE * squares[step]) continue;
    const slope = upper[level * width + step];
    const k = row + 1 - minWindow;
    best[k] = Math.max(best[k], ((count - step) * slope * Math.abs(slope) * pivots[level]) / pivots[step]);
  }
}

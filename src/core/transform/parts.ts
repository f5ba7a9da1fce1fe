// Seasonal patterns and deterministic trends, by least squares. Each is linear in its coefficients.
import { ColumnSpace, combineColumns } from '../numerics/column-space';
import { demean, mean, range, subtract, valuesAt } from '../numerics/vector';
import { slotsOn } from './clocks';
import { presentIn, type RowAxis } from './extent';
import type { FittedPart, MeanPart, Part } from './operations';
import { anglesOn, wavesAt } from './waves';

/** A part on some positions of an axis. */
interface Design {
  coefficientsFor: (values: Float64Array) => number[];
  valuesOf: (coefficients: number[]) => Float64Array;
}

/** Fitting parts in turn nears their joint fit. */
export function fitParts(parts: Part[], rounds: number, y: Float64Array, axis: RowAxis): FittedPart[] {
  const positions = presentIn(y);
  const designs = parts.map((part) => designOf(part, axis, positions));
  const totals: number[][] = parts.map(() => []);
  let rest = valuesAt(positions, y);
  for (let round = 0; round < rounds; round++)
    designs.forEach((design, i) => {
      const coefficients = design.coefficientsFor(rest);
      totals[i] = coefficients.map((value, j) => value + (totals[i][j] ?? 0));
      rest = subtract(rest, design.valuesOf(coefficients));
    });
  return parts.map((part, i) => ({ ...part, coefficients: totals[i] }));
}

/** On every row of the axis. */
export function sumOfParts(fits: FittedPart[], axis: RowAxis): Float64Array {
  const positions = axis.rows.map((_, t) => t);
  const all = fits.map((fit) => designOf(fit, axis, positions).valuesOf(fit.coefficients));
  return all.reduce((total, own) => total.map((value, t) => value + own[t]));
}

function designOf(part: Part, axis: RowAxis, positions: Uint32Array): Design {
  switch (part.kind) {
    case 'mean':
      return polynomials(part, positions);
    case 'waves':
      return centred(wavesAt(anglesOn(part, axis, positions), part.count));
    case 'slots': {
      const all = slotsOn(part.clock, axis);
      return slotMeans(positions.map((t) => all[t]));
    }
  }
}

/** The last coefficient is a constant, which leaves the mean of the fitted values at zero. */
function centred(columns: Float64Array[]): Design {
  let space: ColumnSpace | undefined;
  return {
    coefficientsFor(values) {
      const slopes = (space ??= new ColumnSpace(columns.map(demean))).coefficients(demean(values));
      return [...slopes, -mean(combineColumns(columns, slopes))];
    },
    valuesOf: (coefficients) =>
      combineColumns(columns, coefficients.slice(0, -1)).map((value) => value + coefficients[columns.length]),
  };
}

/** A slot that had no value has no pattern. */
function slotMeans(slotOf: Uint32Array): Design {
  return {
    coefficientsFor(values) {
      const slots = 1 + slotOf.reduce((highest, slot) => Math.max(highest, slot), 0);
      const [totals, counts] = [new Float64Array(slots), new Float64Array(slots)];
      demean(values).forEach((value, i) => {
        totals[slotOf[i]] += value;
        counts[slotOf[i]]++;
      });
      return Array.from(totals, (total, slot) => total / (counts[slot] || 1));
    },
    valuesOf: (means) => Float64Array.from(slotOf, (slot) => means[slot] ?? 0),
  };
}

/** For each regime, the coefficients of the powers of t − (its first t), from the power 0 up. */
function polynomials({ degree, breaks }: MeanPart, positions: Uint32Array): Design {
  const indexFrom = (t: number): number => positions.findLastIndex((own) => own < t) + 1;
  const regimes = [0, ...breaks].map((origin, i) => {
    const [start, end] = [indexFrom(origin), indexFrom(breaks[i] ?? Infinity)];
    const time = Float64Array.from(positions.subarray(start, end), (t) => t - origin);
    return { start, end, powers: range(1, degree).map((power) => time.map((t) => t ** power)) };
  });
  return {
    coefficientsFor: (values) =>
      regimes.flatMap(({ start, end, powers }) => {
        const own = values.subarray(start, end);
        if (own.length < 2 || degree === 0) return [own.length > 0 ? mean(own) : 0, ...powers.map(() => 0)];
        const fitted = centred(powers).coefficientsFor(own);
        return [mean(own) + fitted[degree], ...fitted.slice(0, -1)];
      }),
    valuesOf(coefficients) {
      const values = new Float64Array(positions.length);
      regimes.forEach(({ start, end, powers }, i) => {
        const [constant, ...slopes] = coefficients.slice(i * (degree + 1), (i + 1) * (degree + 1));
        for (let t = start; t < end; t++)
          values[t] = slopes.reduce((total, slope, j) => total + slope * powers[j][t - start], constant);
      });
      return values;
    },
  };
}

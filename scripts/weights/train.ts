// Fits a network by minimising its cross-entropy with Adam (Kingma and Ba 2015).
import { softmax, standardised, type Network } from '../../src/core/numerics/network';
import type { Random } from '../../src/core/numerics/random';
import { mean, range } from '../../src/core/numerics/vector';
import { sdOf } from './noise';

export interface Example {
  features: ArrayLike<number>;
  label: number;
}

const HIDDEN = [48, 24];
const EPOCHS = 24;
const BATCH = 128;
const FIRST_RATE = 0.004;
const DECAY = 0.08;

/** The weights of a layer, row by row, with each row's bias last. */
class Trained {
  readonly weights: Float64Array;
  readonly output: Float64Array;
  /** The derivative of the loss by each output. */
  readonly error: Float64Array;
  private readonly gradient: Float64Array;
  private readonly moments: Float64Array[];

  constructor(
    readonly inputs: number,
    readonly units: number,
    random: Random,
  ) {
    const size = (inputs + 1) * units;
    this.weights = random.normals(size).map((z) => z / Math.sqrt(inputs));
    [this.output, this.error] = [new Float64Array(units), new Float64Array(units)];
    [this.gradient, ...this.moments] = range(0, 2).map(() => new Float64Array(size));
  }

  forward(input: Float64Array, isHidden: boolean): void {
    const { inputs, weights, output } = this;
    for (let unit = 0, row = 0; unit < output.length; unit++, row += inputs + 1) {
      let total = weights[row + inputs];
      for (let i = 0; i < inputs; i++) total += weights[row + i] * input[i];
      output[unit] = isHidden && total < 0 ? 0 : total;
    }
  }

  backward(input: Float64Array, before?: Float64Array): void {
    const { inputs, weights, gradient, error } = this;
    before?.fill(0);
    for (let unit = 0, row = 0; unit < error.length; unit++, row += inputs + 1) {
      const own = error[unit];
      if (own === 0) continue;
      gradient[row + inputs] += own;
      for (let i = 0; i < inputs; i++) gradient[row + i] += own * input[i];
      if (before) for (let i = 0; i < inputs; i++) if (input[i] > 0) before[i] += own * weights[row + i];
    }
  }

  update(rate: number, count: number): void {
    const { weights, gradient } = this;
    const [first, second] = this.moments;
    const unbiased = Math.sqrt(1 - 0.999 ** count) / (1 - 0.9 ** count);
    for (let i = 0; i < weights.length; i++) {
      first[i] += 0.1 * (gradient[i] - first[i]);
      second[i] += 0.001 * (gradient[i] * gradient[i] - second[i]);
      weights[i] -= rate * ((unbiased * first[i]) / (Math.sqrt(second[i]) + 1e-8) + DECAY * weights[i]);
    }
    gradient.fill(0);
  }
}

const rounded = (value: number): number => Number(value.toFixed(3));

export function train(examples: Example[], classes: number, random: Random): Network {
  const columns = range(0, examples[0].features.length - 1).map((i) =>
    Float64Array.from(examples, ({ features }) => features[i]),
  );
  const standard = { centres: columns.map(mean).map(rounded), scales: columns.map((x) => rounded(sdOf(x)) || 1) };
  const inputs = examples.map(({ features }) => Float64Array.from(standardised(standard, features)));
  const sizes = [columns.length, ...HIDDEN, classes];
  const layers = sizes.slice(1).map((units, i) => new Trained(sizes[i], units, random));
  const last = layers[layers.length - 1];
  const order = Float64Array.from(examples.keys());
  const updates = Math.floor((EPOCHS * examples.length) / BATCH);
  for (let seen = 0; seen < updates * BATCH; seen++) {
    if (seen % order.length === 0) random.shuffle(order);
    const index = order[seen % order.length];
    const inputOf = (depth: number): Float64Array => (depth > 0 ? layers[depth - 1].output : inputs[index]);
    layers.forEach((layer, depth) => layer.forward(inputOf(depth), layer !== last));
    last.error.set(softmax(Array.from(last.output)));
    last.error[examples[index].label] -= 1;
    for (let depth = layers.length - 1; depth >= 0; depth--)
      layers[depth].backward(inputOf(depth), depth > 0 ? layers[depth - 1].error : undefined);
    const count = (seen + 1) / BATCH;
    if (Number.isInteger(count)) for (const layer of layers) layer.update(FIRST_RATE * (1 - count / updates), count);
  }
  return {
    ...standard,
    layers: layers.map(({ inputs: width, units, weights }) => ({
      weights: range(0, units - 1).map((unit) =>
        Array.from(weights.subarray(unit * (width + 1), (unit + 1) * (width + 1)), rounded),
      ),
    })),
  };
}

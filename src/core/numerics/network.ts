// A multinomial logit on hidden layers of rectified units. `scripts/weights` fits it.

export interface Layer {
  /** A row for each unit, with a weight for each input and then the bias. */
  weights: number[][];
}

export interface Network {
  /** The inputs are standardised by these. */
  centres: number[];
  scales: number[];
  layers: Layer[];
}

/** In standard deviations. Far beyond what it was fitted on, a network would be sure for no reason. */
const FURTHEST = 5;

export function standardised({ centres, scales }: Omit<Network, 'layers'>, inputs: ArrayLike<number>): number[] {
  return centres.map((centre, i) => Math.max(Math.min((inputs[i] - centre) / scales[i], FURTHEST), -FURTHEST));
}

export function softmax(scores: number[]): number[] {
  const most = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - most));
  const total = odds.reduce((a, b) => a + b);
  return odds.map((own) => own / total);
}

export function classProbabilities(network: Network, inputs: ArrayLike<number>): number[] {
  const scores = network.layers.reduce(
    (values, { weights }, depth) =>
      weights.map((row) => {
        let total = row[values.length];
        for (let i = 0; i < values.length; i++) total += row[i] * values[i];
        return depth < network.layers.length - 1 ? Math.max(total, 0) : total;
      }),
    standardised(network, inputs),
  );
  return softmax(scores);
}

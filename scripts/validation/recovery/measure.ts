import { isFragile, isUsable, type NonlinearGain } from '../../../src/core/methods/common/fitting/identification';
import { scaled, type Interval } from '../../../src/core/methods/common/fitting/intervals';
import type { Status } from '../../../src/core/methods/framework/fitted-model';
import { runWithPresentation } from '../../../src/core/methods/run-method';
import type { OptionValues } from '../../../src/core/methods/framework/options';
import { Random } from '../../../src/core/numerics/random';
import { mean, median, range } from '../../../src/core/numerics/vector';
import type { Experiment } from '../measure';
import type { PairProcess } from '../processes';
import type { RecoveryDesign } from './designs';

interface ModelDetails {
  status: Status;
  evidence?: NonlinearGain | null;
  coefficients: (Interval & { name: string })[];
}

type Sample = ModelDetails & { meanGap: number };

function fitMany(method: string, options: OptionValues, process: PairProcess, experiment: Experiment): Sample[] {
  const random = new Random(experiment.seed);
  return range(1, experiment.replications).map(() => {
    const columns = process(random, experiment.n);
    const details = runWithPresentation(method, columns, options).result.details as unknown as ModelDetails;
    return { ...details, meanGap: mean(columns[0]) - mean(columns[columns.length - 1]) };
  });
}

export interface Recovery {
  name: string;
  truth: number;
  isSlope: boolean;
  /** The fraction of samples in which it was estimated; the rest is measured on those. */
  reported: number;
  median: number;
  coverage: number;
}

export function recovery(design: RecoveryDesign, experiment: Experiment): Recovery[] {
  const { method, options, process, slopes, others, isFromMeanGap } = design;
  const fits = fitMany(method, options, process, experiment);
  return Object.entries({ ...slopes, ...others }).map(([name, truth]) => {
    const shown = fits
      .flatMap(({ coefficients, meanGap }) =>
        coefficients
          .filter((coefficient) => coefficient.name === name)
          .map((coefficient) => scaled(coefficient, 1, isFromMeanGap && name === 'threshold' ? meanGap : 0)),
      )
      .filter(({ estimate }) => estimate !== null);
    const covering = shown.filter(({ lower, upper }) => (lower ?? -Infinity) <= truth && truth <= (upper ?? Infinity));
    return {
      name,
      truth,
      isSlope: name in slopes,
      reported: shown.length / fits.length,
      median: median(Float64Array.from(shown, ({ estimate }) => estimate ?? NaN)),
      coverage: covering.length / shown.length,
    };
  });
}

/** The fractions of samples in which a nonlinear part is given estimates, and is so without being called tentative. */
export function falseFindings(
  method: string,
  options: OptionValues,
  process: PairProcess,
  experiment: Experiment,
): Record<'estimated' | 'firm', number> {
  const findings = fitMany(method, options, process, experiment).flatMap(
    (fit) => (isUsable(fit) && fit.evidence) || [],
  );
  const firm = findings.filter((evidence) => !isFragile(evidence));
  return { estimated: findings.length / experiment.replications, firm: firm.length / experiment.replications };
}

import type { Scale } from '../core/diagnosis/findings';
import { resolveOptions } from '../core/methods/framework/options';
import { SCALE, type ScaleChoice, type Scales } from '../core/methods/framework/sample-options';
import type { Dataset } from '../input/dataset';
import { selectSeries } from './select';

/** The scale of each series for which the user has fixed one. */
export function fixedScales(dataset: Dataset, given: ScaleChoice | Scales = {}): Map<string, Scale> {
  const isByName = typeof given === 'object' && given !== null;
  const series = isByName ? selectSeries(dataset, Object.keys(given)) : dataset.series;
  const choices = isByName ? Object.values(given) : series.map(() => given);
  return new Map(
    series.flatMap(({ name }, i): [string, Scale][] => {
      const { scale } = resolveOptions('diagnose', { scale: SCALE }, { scale: choices[i] });
      return scale === 'auto' ? [] : [[name, scale]];
    }),
  );
}

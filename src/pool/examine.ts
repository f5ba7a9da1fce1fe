import { examine, type DiagnoseOptions, type ProgressListener } from '../analysis/diagnose';
import type { Findings, SeriesFinding } from '../core/diagnosis/findings';
import type { Dataset } from '../input/dataset';

export interface PoolOptions {
  workers?: number | 'auto';
  onProgress?: ProgressListener;
  onSeries?: (finding: SeriesFinding) => void;
}

export async function examineInPool(
  dataset: Dataset,
  options: DiagnoseOptions,
  pool: PoolOptions = {},
): Promise<Findings> {
  const findings = await Promise.resolve(examine(dataset, options, pool.onProgress));
  findings.series.forEach((finding) => pool.onSeries?.(finding));
  return findings;
}

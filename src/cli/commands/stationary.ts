import { DIAGNOSE_OPTIONS, type DiagnoseOptions } from '../../analysis/diagnose-dataset';
import { stationaryDataset, treat } from '../../analysis/make-stationary';
import { prepared } from '../../analysis/prepare';
import { stationaryTable } from '../../analysis/series-table';
import { resolveOptions } from '../../core/methods/framework/options';
import { findingsInPool } from '../../pool/diagnose-in-pool';
import { parseScales } from '../arguments';
import { OUTPUT_OPTIONS } from '../output-options';
import { load, namedColumns, splitFlags, type Command } from './common';
import { toReading } from './read';

export const command: Command = async (
  [file],
  { columns: list, workers: count, scale: scales, ...rest },
  onProgress,
) => {
  const [choices, sample, flags] = splitFlags(rest);
  const { level, gaps, seed } = DIAGNOSE_OPTIONS;
  const options = resolveOptions('stationary', { level, gaps, seed }, flags);
  const { workers } = resolveOptions('stationary', OUTPUT_OPTIONS, { workers: count });
  const whole = await load(file, choices, onProgress);
  const columns = namedColumns(list, whole);
  const dataset = prepared(whole, sample, columns);
  const scale = parseScales(scales) as DiagnoseOptions['scale'];
  const diagnosing = { ...options, columns, scale, pairs: 'none' } as const;
  const { series } = await findingsInPool(dataset, diagnosing, { workers, onProgress });
  const result = stationaryDataset(dataset, treat(dataset, series));
  return {
    json: () => ({ ...toReading(result), skipped: result.skipped }),
    text: () => stationaryTable(result),
    remarks: [...result.notes, ...result.skipped.map(({ name, reason }) => `Left out: "${name}" ${reason}.`)],
  };
};

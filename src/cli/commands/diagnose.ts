import { basename } from 'node:path';
import { DIAGNOSE_OPTIONS, type DiagnoseOptions } from '../../analysis/diagnose-dataset';
import { prepared } from '../../analysis/prepare';
import { rowLabelOf } from '../../analysis/row-label';
import { resolveOptions } from '../../core/methods/framework/options';
import { findingsInPool, type PoolOptions } from '../../pool/diagnose-in-pool';
import { toDiagnosis, type Diagnosis } from '../../report/diagnosis-json';
import { parseScales } from '../arguments';
import { diagnosisText, forTerminal } from '../text';
import { OUTPUT_OPTIONS } from '../output-options';
import { load, namedColumns, splitFlags, type Command, type OnProgress } from './common';

export const command: Command = async (
  [file],
  { columns: list, format: given, workers: count, scale: scales, reasons: wanted, ...rest },
  onProgress,
) => {
  const [choices, sample, flags] = splitFlags(rest);
  const options = resolveOptions('diagnose', DIAGNOSE_OPTIONS, flags);
  const { format, workers, reasons } = resolveOptions('diagnose', OUTPUT_OPTIONS, {
    format: given,
    workers: count,
    reasons: wanted,
  });
  const whole = await load(file, choices, onProgress);
  const columns = namedColumns(list, whole);
  const dataset = prepared(whole, sample, columns);
  const scale = parseScales(scales) as DiagnoseOptions['scale'];
  const findings = await findingsInPool(
    dataset,
    { ...options, columns, scale },
    { workers, ...withVerdicts(onProgress) },
  );
  const diagnosis = (): Diagnosis => toDiagnosis(findings, dataset.notes, rowLabelOf(dataset));
  const recorded = {
    ...options,
    ...choices,
    ...sample,
    ...(list && { columns: list }),
    ...(scales && { scale: scales }),
  };
  return {
    json: diagnosis,
    async text() {
      if (format === 'text') return forTerminal(diagnosisText(diagnosis(), reasons));
      const { writeReport } = await import('../../analysis/write-report');
      return writeReport(dataset, findings, { format, file: basename(file), options: recorded });
    },
  };
};

/** A long file takes seconds, so each verdict joins the next line of progress. */
function withVerdicts(onProgress?: OnProgress): PoolOptions {
  let news = '';
  return {
    onSeries: ({ name, stationarity }) =>
      (news = forTerminal(`${name.replace(/\s+/g, ' ')}: ${stationarity.verdict}. `)),
    onProgress(message, done) {
      onProgress?.(news + message, done);
      news = '';
    },
  };
}

import { prepared } from '../../analysis/prepare';
import { rowLabelOf } from '../../analysis/row-label';
import { applyMethod } from '../../analysis/apply-method';
import { GAPS } from '../../core/sample';
import { findMethod } from '../../core/methods/catalog';
import { resolveOptions } from '../../core/methods/framework/options';
import { methodView } from '../../report/method-view';
import { forTerminal, runText } from '../text';
import { load, requiredColumns, splitFlags, type Command } from './common';

export const command: Command = async ([method, file], { columns: list, gaps: policy, ...rest }, onProgress) => {
  const [choices, sample, flags] = splitFlags(rest);
  const { gaps } = resolveOptions('run', { gaps: GAPS }, { gaps: policy });
  const { descriptor } = findMethod(method);
  const options = resolveOptions(method, descriptor.options, flags);
  const whole = await load(file, choices, onProgress);
  const columns = requiredColumns(list, whole);
  const dataset = prepared(whole, sample, columns);
  onProgress?.(`Running ${descriptor.title}`, 0);
  const run = applyMethod(dataset, { method, columns, options, gaps });
  return {
    json: () => run.result,
    text: () => forTerminal(runText(methodView(run, dataset.notes, rowLabelOf(dataset)))),
  };
};

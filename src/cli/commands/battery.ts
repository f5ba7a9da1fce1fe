import { battery, BATTERY_OPTIONS, batteryDocument, batteryPages, type Battery } from '../../analysis/battery';
import type { DiagnoseOptions } from '../../analysis/diagnose-dataset';
import { prepared } from '../../analysis/prepare';
import { byFlag } from '../../core/field-names';
import { resolveOptions } from '../../core/methods/framework/options';
import type { ResultView } from '../../protocol';
import { inJson } from '../../report/escape';
import { reworded } from '../../report/reworded';
import { parseScales } from '../arguments';
import { batteryText } from '../battery-text';
import { forTerminal } from '../text';
import { OUTPUT_OPTIONS } from '../output-options';
import { load, requiredColumns, splitFlags, type Command } from './common';

export const command: Command = async (
  [file],
  { columns: list, format: given, scale: scales, ...rest },
  onProgress,
) => {
  const [choices, sample, flags] = splitFlags(rest);
  const { format } = resolveOptions('battery', OUTPUT_OPTIONS, { format: given });
  const settings = resolveOptions('battery', BATTERY_OPTIONS, flags);
  const whole = await load(file, choices, onProgress);
  const columns = requiredColumns(list, whole);
  const dataset = prepared(whole, sample, columns);
  const options = { ...settings, columns, scale: parseScales(scales) as DiagnoseOptions['scale'] };
  onProgress?.('Running all tests', 0);
  const json = (): Battery => battery(dataset, options);
  return {
    json,
    text() {
      if (format === 'json') return inJson(json());
      const page = reworded([...batteryPages(dataset, options)].pop() as ResultView, byFlag);
      return format === 'text' ? forTerminal(batteryText(page)) : batteryDocument(page, format);
    },
  };
};

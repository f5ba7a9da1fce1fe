// Text of any kind: delimited, aligned, JSON or .tsf.
import type { Context } from './context';
import type { FileDataset } from './dataset';
import { jsonGrids } from './formats/json';
import { looksLikeJson } from './formats/json-text';
import { fileText } from './formats/source-text';
import { textGrid } from './formats/text';
import { looksLikeTsf, tsfGrid } from './formats/typed/tsf';
import { readGrid } from './read-grid';
import { readBest, readTyped } from './read-sheets';

export function readText(contents: Uint8Array | string, context: Context): FileDataset {
  context.reading.format = 'text';
  const text = fileText(contents, context);
  if (!context.choices.delimiter && looksLikeTsf(text.opening)) {
    Object.assign(context.reading, { format: 'parquet', fileType: 'TSF' });
    return readTyped(tsfGrid(text.whole()), context);
  }
  if (context.choices.delimiter || !looksLikeJson(text.opening)) return readGrid(textGrid(text, context), context);
  context.reading.format = 'json';
  const tables = [...jsonGrids(text.whole())].map(([name, grid]) => ({ name, open: () => grid }));
  return readBest(tables, context);
}

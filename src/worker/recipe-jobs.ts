// The jobs that apply recipes: Make Stationary, and the code that does the same.
import { codeForFile, codeForTable } from '../analysis/code/recipe-code';
import type { DiagnoseOptions } from '../analysis/diagnose-dataset';
import { caveatsOf, stationaryDataset, treat } from '../analysis/make-stationary';
import { preparedColumns } from '../analysis/prepare';
import { stationaryTable } from '../analysis/series-table';
import type { SeriesFinding } from '../core/diagnosis/findings';
import { scalesAmong } from '../core/methods/framework/sample-options';
import { readBytes } from '../files/read-bytes';
import type { FileDataset } from '../input/dataset';
import { findingsInPool } from '../pool/diagnose-in-pool';
import type { FileSettings, Performers, RecipeRequest, Update } from './jobs';

/** `knownFindings` gives those of an earlier diagnosis with the same settings, if there was one. */
export function recipeJobs(
  optionsOf: (dataset: FileDataset, settings: FileSettings) => DiagnoseOptions & { columns: string[] },
  knownFindings: (settings: FileSettings) => SeriesFinding[],
): Pick<Performers, 'stationary' | 'code' | 'tidyCode'> {
  async function diagnosed(
    whole: FileDataset,
    { analysis, settings }: RecipeRequest,
    post: (update: Update) => void,
  ): Promise<[FileDataset, SeriesFinding[]]> {
    const options = optionsOf(whole, settings);
    const { columns = options.columns, from, to } = analysis ?? {};
    const dataset = preparedColumns(whole, { ...analysis, columns });
    const names = dataset.series.map(({ name }) => name);
    const earlier = new Map(from || to ? [] : knownFindings(settings).map((finding) => [finding.name, finding]));
    const known = names.flatMap((name) => (columns.includes(name) && earlier.get(name)) || []);
    if (known.length === names.length) return [dataset, known];
    const findings = await findingsInPool(
      dataset,
      { ...options, columns: names, pairs: 'none', scale: scalesAmong(settings.scale, names) },
      { onProgress: (message, done) => post({ type: 'progress', message, done }) },
    );
    return [dataset, findings.series];
  }

  return {
    async stationary(whole, request, post) {
      const [dataset, findings] = await diagnosed(whole, request, post);
      const treatment = treat(dataset, findings);
      return { table: stationaryTable(stationaryDataset(dataset, treatment)), caveats: caveatsOf(dataset, treatment) };
    },
    async code(whole, { language, saved, ...request }, post) {
      const [, findings] = await diagnosed(whole, request, post);
      if ((request.analysis?.transform ?? 'none') !== 'none') return { obstacle: 'its columns were transformed first' };
      return codeForFile(language, whole, findings, { ...saved, bytes: readBytes(saved.path) });
    },
    tidyCode: async (whole, { language, path, ...request }, post) =>
      codeForTable(language, ...(await diagnosed(whole, request, post)), path),
  };
}

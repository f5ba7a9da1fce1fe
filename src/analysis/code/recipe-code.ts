// Python or R that reads the data and applies their recipes, with the result of Make Stationary.
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { InputError } from '../../core/errors';
import { rowCountOf, type FileDataset } from '../../input/dataset';
import { toPython } from '../../report/code/python';
import { toR } from '../../report/code/r';
import type { Language, TableReading } from '../../report/code/script';
import { caveatsOf, treat, type Treatment } from '../make-stationary';
import { selectSeries } from '../select';
import { timeName } from '../series-table';
import type { SavedFile } from './cells';
import { directReading, tidyReading } from './table-reading';

/** `obstacle` says, as a clause, why a few lines cannot read the file. */
export type Code = Written | { obstacle: string };

export type TidyCode = Written & { table: string };

interface Written {
  code: string;
  /** What was left out, in sentences. */
  caveats: string[];
}

const WRITERS = { python: toPython, r: toR };

/** `whole` is the file as it was read. The findings may be on a range of it. */
export async function codeForFile(
  language: Language,
  whole: FileDataset,
  findings: SeriesFinding[],
  saved: SavedFile,
): Promise<Code> {
  const [dataset, treatment] = treatedPart(whole, findings);
  try {
    return write(language, dataset, treatment, await directReading(dataset, saved));
  } catch (error) {
    if (error instanceof InputError) return { obstacle: error.message };
    throw error;
  }
}

/** For any data: a plain table to save at `path`, and code that reads that. */
export function codeForTable(
  language: Language,
  whole: FileDataset,
  findings: SeriesFinding[],
  path: string,
): TidyCode {
  const [dataset, treatment] = treatedPart(whole, findings);
  const { reading, table } = tidyReading(dataset, path);
  return { ...write(language, dataset, treatment, reading), table };
}

function treatedPart(whole: FileDataset, findings: SeriesFinding[]): [FileDataset, Treatment] {
  const treatment = treat(whole, findings);
  return [
    {
      ...whole,
      series: selectSeries(
        whole,
        treatment.treated.map(({ series }) => series.name),
      ),
    },
    treatment,
  ];
}

function write(language: Language, dataset: FileDataset, treatment: Treatment, reading: TableReading): Written {
  const { treated, skipped } = treatment;
  const columns = treated.map(({ series: { name }, extent, operations }) => ({ name, extent, operations }));
  const names = columns.map(({ name }) => name);
  const script = { reading, rowCount: rowCountOf(dataset), timeName: timeName(true, names), columns, skipped };
  return { code: WRITERS[language](script), caveats: caveatsOf(dataset, treatment) };
}

import { attempt, InputError } from '../../errors';
import type { DiagnosedSeries, SystemFinding } from '../findings';
import { cleanAgain } from '../series/cleaning';
import { decisive, Inquiry, type Settings } from '../inquiry';
import { exactRelation } from './scaled-pair';
import { completeSample, valuesOn } from '../../sample';
import { logsOf } from '../series/scale';
import { ROWS_PER_COLUMN, SYSTEM_SIZE } from '../policy';

/**
 * The Johansen rank of the columns with one unit root, if they are few. A column calculated from another is left out.
 */
export function diagnoseSystem(series: DiagnosedSeries[], settings: Settings): SystemFinding | null {
  const integrated = series.filter(({ finding }) => finding.stationarity.differences === 1);
  if (integrated.length < SYSTEM_SIZE.min || integrated.length > 2 * SYSTEM_SIZE.max) return null;
  const sample = completeSample(
    integrated.map(({ values }) => values),
    settings.gaps,
  );
  if (sample.rows.length < ROWS_PER_COLUMN * SYSTEM_SIZE.min) return null;
  const members = integrated
    .map(({ name, values, finding }) => ({ name, finding, raw: valuesOn(sample, values) }))
    .filter(({ raw }, i, all) => !all.slice(0, i).some((earlier) => exactRelation([earlier.raw, raw])));
  const { length } = members;
  if (length < SYSTEM_SIZE.min || length > SYSTEM_SIZE.max || sample.rows.length < ROWS_PER_COLUMN * length)
    return null;

  const logs = members.map(({ raw, finding }) => (finding.scale === 'logs' ? logsOf(raw) : undefined));
  const inquiry = new Inquiry(
    settings,
    members.map(({ name }, i) => (logs[i] ? `log ${name}` : name)),
  );
  const data = members.map(({ raw, finding }, i) => cleanAgain(logs[i] ?? raw, sample.rows, finding, settings.stamps));
  const test = attempt(() =>
    decisive(inquiry.test('johansen', { question: 'cointegration', testedOn: 'level' }, data)),
  );
  if (test instanceof InputError) return null;
  return { columns: members.map(({ name }) => name), rank: Number(test.details.rank), evidence: inquiry.evidence };
}

// The arguments with which tsdiag gives a result of the editor.
import { flagName } from '../../core/field-names';
import type { Analysis } from '../../protocol';

/** `flags` are in camel case; an empty or undefined one is left out. */
export function commandWords(path: string, analysis: Analysis | undefined, flags: object): string[] {
  const { method, isBattery, columns, options, ...sample } = analysis ?? {};
  const entries = Object.entries<string | number | boolean | undefined>({
    ...flags,
    columns: columns?.join(','),
    ...options,
    ...sample,
  });
  const words = entries.flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : `${flagName(name)}=${value}`,
  );
  return [...(method ? ['run', method] : [isBattery ? 'battery' : 'diagnose']), path, ...words];
}

const RENAMED: Record<string, string> = { big5hkscs: 'big5', koi8ru: 'koi8-u' };
const UNDERSTOOD =
  /^(windows\d+|iso8859(\d|1[0-5])|macroman|cp866|cp950|koi8[ru]|gbk|gb2312|gb18030|shiftjis|eucjp|euckr)$/;

/** What `--encoding` calls one of the editor's code pages; undefined for those that it lacks, as most of DOS's. */
export function readableEncoding(codePage: string): string | undefined {
  return UNDERSTOOD.test(codePage) ? codePage : RENAMED[codePage];
}

// What a column's name suggests. Its cells always have the last word.

const TIME_WORDS: Record<string, RegExp> = {
  year: /^(year|yr|yyyy|yy|fy|fyear|jahr|annee|ano|anio|anno|jaar|rok|年)$/,
  quarter: /^(quarter|qtr|q|quartal|trimestre|kwartaal)$/,
  month: /^(month|mon|mo|mm|mn|mth|mnth|m|monat|mois|mes|mese|maand|月)$/,
  week: /^(week|wk|woche|kw|semaine|semana)$/,
  day: /^(day|dd|dy|d|tag|jour|dia|giorno|dag|日)$/,
  dayOfYear: /^(doy|yday|jday|dayofyear)$/,
  hour: /^(hour|hr|hh|stunde|heure|hora)$/,
  minute: /^(minute|min|mi)$/,
  second: /^(second|sec|ss)$/,
  period: /^(period|periode|periodo|per)$/,
  date: /^(\w*date|dates|datetime|datum|fecha|data|дата|日期|yyyymm(dd)?|yearmonth|ym|dt|ds)$/,
  time: /^(time|timestamp|ts|t|epoch|unix|zeit|temps|tiempo|decimal)$/,
};

export type TimeWord =
  | 'year'
  | 'quarter'
  | 'month'
  | 'week'
  | 'day'
  | 'dayOfYear'
  | 'hour'
  | 'minute'
  | 'second'
  | 'period'
  | 'date'
  | 'time';

/** "Week starting" as [week, starting], and "sensorId" as [sensor, id]. */
function wordsOf(name: string): string[] {
  const spaced = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

function meaningOf(word: string): TimeWord | undefined {
  return Object.keys(TIME_WORDS).find((meaning) => TIME_WORDS[meaning].test(word)) as TimeWord | undefined;
}

/** The word for time that is the whole name. */
export function timeWordOf(name = ''): TimeWord | undefined {
  return meaningOf(wordsOf(name).join(''));
}

/** The last word for time within a name such as TIME_PERIOD or "Fiscal year". Abbreviations count only alone. */
export function timeWordIn(name = ''): TimeWord | undefined {
  const meanings = wordsOf(name).flatMap((word) => (word.length > 3 && word !== 'data' ? (meaningOf(word) ?? []) : []));
  return timeWordOf(name) ?? meanings.at(-1);
}

export function isIdName(name = ''): boolean {
  return (
    /^(id|code|key|no|nr|permno|permco|gvkey|zip|fips|isin|sku)$/.test(wordsOf(name).at(-1) ?? '') &&
    wordsOf(name).join('') !== 'no'
  );
}

export function isGroupName(name = ''): boolean {
  const isGroup = (word: string): boolean =>
    /^(series|variable|ticker|symbol|country|region|state|group|name|station|firm|unit|indicator|sensor)$/.test(word);
  return isIdName(name) || wordsOf(name).some(isGroup);
}

export function isFlagName(name = ''): boolean {
  return /^(flags?|status|footnotes?|decimals|mult)$/.test(wordsOf(name).at(-1) ?? '');
}

export function isTotalLabel(cell: string): boolean {
  return /^((grand|sub)[ -]?)?(totals?|totaal|totale|sum|summe|suma|gesamt|insgesamt|average|avg|mean|median|min|max|std ?dev|sd|count)\b/i.test(
    cell,
  );
}

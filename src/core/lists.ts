// Lists as users type them. PowerShell hands a,b over as "a b", so a space separates as a comma does.

/** For items that hold no space, such as numbers. */
export function listItems(list: string): string[] {
  return list.trim().split(/\s*,\s*|\s+/);
}

/** A name may hold commas and spaces, so the longest known ones win. If one is unknown, only commas separate. */
export function listedNames(list: string, isKnown: (name: string) => boolean): string[] {
  const byCommas = longestNames(list.split(','), isKnown);
  return byCommas.every(isKnown) ? byCommas : (knownWords(list.trim().split(' '), isKnown) ?? byCommas);
}

function longestNames(pieces: string[], isKnown: (name: string) => boolean): string[] {
  const names = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    const joined = (): string => pieces.slice(start, end).join(',').trim();
    for (end = pieces.length; end > start + 1 && !isKnown(joined());) end--;
    names.push(joined());
  }
  return names;
}

/** From the last word back, since the longest first name may leave a rest that is none. */
function knownWords(words: string[], isKnown: (name: string) => boolean): string[] | undefined {
  const from: (string[] | undefined)[] = [...words.map(() => undefined), []];
  for (let start = words.length - 1; start >= 0; start--) {
    for (let end = words.length; end > start && !from[start]; end--) {
      const [name, rest] = [words.slice(start, end).join(' '), from[end]];
      if (rest && isKnown(name)) from[start] = [name, ...rest];
    }
  }
  return from[0];
}

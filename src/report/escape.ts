// Names and cells come from the user's file, and must stay text in every format.

export function inHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes only what could become markup, so that the source stays readable. */
export function inMarkdownFile(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&$~#@!]|:(?=\/\/|\w+:)|(?<=www)\./gi, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, '\\$&');
}

/** A spreadsheet runs a cell that starts like a formula. A number is none. */
export function inSpreadsheet(cell: string): string {
  return /^[=+\-@\t\r]/.test(cell) && !/^-?[\d.]+(e[+-]?\d+)?$/.test(cell) ? `'${cell}` : cell;
}

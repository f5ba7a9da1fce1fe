// Names and cells come from the user's file, and must stay text wherever the editor interprets markup.

export function inMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** Quick picks draw `$(name)` as an icon. */
export function inLabel(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

/** Notifications and prompts turn `[text](command:…)` into a link. */
export function inNotification(text: string): string {
  return text.replaceAll('](', '] (');
}

// A program and its arguments as one line of the user's shell.

/**
 * `powershell` is the one that comes with Windows, and `pwsh` its successor. `wsl` is a Linux shell beside a Windows
 * editor.
 */
export type Shell = 'posix' | 'fish' | 'pwsh' | 'powershell' | 'cmd' | 'wsl';

/** Makes the editor's executable behave as Node. */
const AS_NODE = 'ELECTRON_RUN_AS_NODE';

/** From the path of the terminal's default shell. */
export function shellOf(path: string, platform: string): Shell {
  const name = /([^\\/]*?)(\.exe)?$/.exec(path.toLowerCase())?.[1];
  if (name === 'fish' || name === 'pwsh' || name === 'powershell' || name === 'cmd') return name;
  // Windows has a bash.exe of its own, which only starts WSL, as the launchers of distributions do.
  if (
    platform === 'win32' &&
    /(\\(system32|sysnative|windowsapps)\\bash|(^|\\)(wsl|ubuntu\d*|debian))\.exe$/i.test(path)
  )
    return 'wsl';
  return platform === 'win32' && !/^(ba|z|da|k)?sh$/.test(name ?? '') ? 'powershell' : 'posix';
}

export function shellLine(words: string[], shell: Shell, isElectron: boolean): string {
  const line = words.map(QUOTERS[shell]).join(' ');
  // On Windows a shell neither waits for a program with windows nor shows its output, unless that goes into a pipe.
  switch (shell) {
    case 'posix':
    case 'fish':
      return isElectron ? `env ${AS_NODE}=1 ${line}` : line;
    case 'pwsh':
    case 'powershell':
      return isElectron ? inUtf8(`$env:${AS_NODE}=1; & ${line} | Write-Output; $env:${AS_NODE}=$null`) : `& ${line}`;
    case 'wsl': {
      // Only the program needs its Linux path, and only the variables that WSLENV names reach it.
      const [program, ...rest] = words.map(QUOTERS.wsl);
      return [...(isElectron ? [`env WSLENV=${AS_NODE} ${AS_NODE}=1`] : []), `"$(wslpath ${program})"`, ...rest].join(
        ' ',
      );
    }
    case 'cmd':
      return isElectron ? `set "${AS_NODE}=1" & ${line} | more & set "${AS_NODE}="` : line;
  }
}

/** PowerShell decodes what it pipes in the console's code page, which lacks τ and most names. */
function inUtf8(line: string): string {
  const encoding = '[Console]::OutputEncoding';
  return `$tsdiagEncoding=${encoding}; ${encoding}=[Text.UTF8Encoding]::new(); ${line}; ${encoding}=$tsdiagEncoding`;
}

const unless = (plain: RegExp, quote: (word: string) => string) => (word: string) =>
  plain.test(word) ? word : quote(word);

/** A Windows program splits its own command line, in which a backslash before a quote is an escape. */
const forWindows = (word: string): string => word.replace(/(\\*)"/g, '$1$1\\"');

/** PowerShell also ends a text at a curly quote. */
const inPowerShell = (word: string): string => `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`;

function inCmd(word: string): string {
  const quoted = `"${forWindows(word).replace(/\\+$/, '$&$&')}"`;
  // Quotes do not hide % from cmd, and it knows no escaped quote.
  return /["%]/.test(word) ? quoted.replace(/["%^&|<>()]/g, '^$&') : quoted;
}

const inPosix = unless(/^[\w./=:,-]+$/, (word) => `'${word.replaceAll("'", "'\\''")}'`);

const QUOTERS: Record<Shell, (word: string) => string> = {
  posix: inPosix,
  wsl: inPosix,
  fish: unless(/^[\w./=:,-]+$/, (word) => `'${word.replace(/['\\]/g, '\\$&')}'`),
  pwsh: unless(/^[\w./=:-]+$/, inPowerShell),
  powershell: unless(/^[\w./=:-]+$/, (word) => inPowerShell(forWindows(word))),
  cmd: unless(/^[\w./\\=:,-]+$/, inCmd),
};

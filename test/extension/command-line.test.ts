import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { execute } from '../../src/cli/execute';
import { commandWords, readableEncoding } from '../../src/extension/commands/command-line';
import { shellLine, shellOf } from '../../src/extension/commands/shells';
import { commandLink } from '../../src/extension/plain-text';
import { standardEncoding } from '../../src/input/formats/encoding-names';

test('the words of an analysis run it', async () => {
  const analysis = { method: 'adf', columns: ['volume'], options: { maxLags: 3 }, transform: 'detrend' };
  const words = commandWords(fromRoot('test/fixtures/reference/nile.csv'), analysis, { gaps: 'drop', sheet: '' });
  const result = JSON.parse((await execute([...words, '--json'])).stdout);
  expect(result).toMatchObject({ columns: ['volume'], options: { maxLags: 3 } });
});

test.runIf(process.platform !== 'win32').each([false, true])('words pass through sh unchanged (%s)', (isElectron) => {
  const words = ['a|b & c', "cost_$ it's 5% #1", '[l](u) \\input{f} ~^', '"`id`"', '失業率 😀', '*'];
  const script = 'console.log(JSON.stringify([process.env.ELECTRON_RUN_AS_NODE ?? "", ...process.argv.slice(1)]))';
  const line = shellLine([process.execPath, '-e', script, ...words], 'posix', isElectron);
  const output = execFileSync('sh', ['-c', line], { encoding: 'utf8', env: { PATH: process.env.PATH } });
  expect(JSON.parse(output)).toEqual([isElectron ? '1' : '', ...words]);
});

test.each([
  ['fish', String.raw`'C:\\my app' '--columns=it\'s,$x' 'a"b&%c%'`],
  ['pwsh', String.raw`& 'C:\my app' '--columns=it''s,$x' 'a"b&%c%'`],
  ['powershell', String.raw`& 'C:\my app' '--columns=it''s,$x' 'a\"b&%c%'`],
  ['wsl', String.raw`"$(wslpath 'C:\my app')" '--columns=it'\''s,$x' 'a"b&%c%'`],
  ['cmd', String.raw`"C:\my app" "--columns=it's,$x" ^"a\^"b^&^%c^%^"`],
])('they are quoted for %s', (shell, line) => {
  expect(shellLine(['C:\\my app', "--columns=it's,$x", 'a"b&%c%'], shell, false)).toBe(line);
});

test.each([
  [
    'pwsh',
    '$tsdiagEncoding=[Console]::OutputEncoding; [Console]::OutputEncoding=[Text.UTF8Encoding]::new(); ' +
      '$env:ELECTRON_RUN_AS_NODE=1; & Code.exe x | Write-Output; $env:ELECTRON_RUN_AS_NODE=$null; ' +
      '[Console]::OutputEncoding=$tsdiagEncoding',
  ],
  ['wsl', 'env WSLENV=ELECTRON_RUN_AS_NODE ELECTRON_RUN_AS_NODE=1 "$(wslpath Code.exe)" x'],
  ['cmd', 'set "ELECTRON_RUN_AS_NODE=1" & Code.exe x | more & set "ELECTRON_RUN_AS_NODE="'],
])('in %s the editor is Node for that line only', (shell, line) => {
  expect(shellLine(['Code.exe', 'x'], shell, true)).toBe(line);
});

test.each([
  ['/bin/zsh', 'darwin', 'posix'],
  ['/usr/bin/fish', 'linux', 'fish'],
  ['/usr/bin/pwsh', 'linux', 'pwsh'],
  ['', 'linux', 'posix'],
  ['C:\\Program Files\\Git\\bin\\bash.exe', 'win32', 'posix'],
  ['C:\\Windows\\System32\\CMD.EXE', 'win32', 'cmd'],
  ['C:\\Windows\\System32\\wsl.exe', 'win32', 'wsl'],
  ['C:\\Windows\\System32\\bash.exe', 'win32', 'wsl'],
  ['', 'win32', 'powershell'],
])('"%s" on %s is quoted as %s', (path, platform, shell) => {
  expect(shellOf(path, platform)).toBe(shell);
});

test('each code page of the editor has a name that tsdiag takes, or none', () => {
  const lacking = 'cp437 cp850 cp852 cp865 cp1125 koi8t iso885916'.split(' ');
  const known = [
    ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((number) => `windows${number}`),
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15].map((part) => `iso8859${part}`),
    ...'macroman cp866 koi8r koi8u koi8ru gbk gb2312 gb18030 cp950 big5hkscs shiftjis eucjp euckr'.split(' '),
  ];
  expect(lacking.filter(readableEncoding)).toEqual([]);
  for (const name of known) expect(standardEncoding(readableEncoding(name)), name).not.toBe('utf-8');
});

test('the arguments of a link survive being decoded twice', () => {
  const args = ['file:///data/a%20%231%20(50%25)%3F.csv', { page: 'series' }];
  const [, query] = /^command:show\?([^()#?\s]+)$/.exec(commandLink('show', args));
  expect(JSON.parse(decodeURIComponent(decodeURIComponent(query)))).toEqual(args);
});

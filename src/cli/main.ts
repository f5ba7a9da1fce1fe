import { execute } from './execute';
import { ProgressLine } from './progress';
import { terminalAt, write } from './standard-streams';

const terminal = terminalAt('stderr');
const progress = terminal && new ProgressLine(terminal);

const complain = (text: string): void => write('stderr', text, () => undefined);

void execute(process.argv.slice(2), (message) => progress?.show(message)).then(({ exitCode, stdout, stderr }) => {
  progress?.clear();
  process.exitCode = exitCode;
  write('stdout', stdout, ({ code, message }) => {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (code === 'EPIPE') return;
    complain(`tsdiag: cannot write the result: ${message}\n`);
    process.exitCode = 1;
  });
  complain(stderr);
});

// Compiles src/core/numerics/kernels to WebAssembly, which the engine imports as text.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool } from '../commands';
import { fromRoot } from '../paths';

const SOURCE = fromRoot('src/core/numerics/kernels');
const STAGE = fromRoot('.cache/kernels');
/** Warning 112 is about pairs that JavaScript could not pass, and none does. */
const FLAGS = ['-O3', '--noAssert', '--enable=simd', '--runtime=stub', '--initialMemory=8', '--disableWarning=112'];

export function compileKernels(): void {
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  for (const name of readdirSync(SOURCE).filter((file) => file.endsWith('.ts'))) {
    const source = readFileSync(join(SOURCE, name === 'machine.ts' ? 'machine.as' : name), 'utf8');
    // AssemblyScript imports types as it does values.
    writeFileSync(join(STAGE, name), source.replace(/\btype (?=\w+(,|\s*\}))/g, ''));
  }
  const binary = join(STAGE, 'kernels.wasm');
  runTool('assemblyscript/bin/asc.js', [join(STAGE, 'index.ts'), ...FLAGS, `--outFile=${binary}`]);
  writeFileSync(join(SOURCE, 'compiled.json'), JSON.stringify({ base64: readFileSync(binary, 'base64') }));
}

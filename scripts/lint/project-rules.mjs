// Two rules that need the whole project. The usual plugin for cycles lets those through that import only types.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const imports = new Map();

function resolve(from, specifier) {
  const candidates = ['.ts', '/index.ts'].map((ending) => join(dirname(from), specifier + ending));
  return specifier.startsWith('.') ? candidates.find((path) => existsSync(path)) : undefined;
}

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []),
    );
  }
  return imports.get(file);
}

/** The files from `file` on that lead to `goal`; undefined if none do. */
function chainTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = chainTo(goal, next, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

const noCycle = {
  create(context) {
    const seen = new Set();
    const check = ({ source }) => {
      const target = source && resolve(context.filename, String(source.value));
      const chain = target && chainTo(context.filename, target, seen)?.map((file) => relative(context.cwd, file));
      if (chain) context.report({ node: source, message: `These files import one another: ${chain.join(' → ')}.` });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

let exporters;

function exportersIn(root) {
  const files = ['src', 'webview'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)),
  );
  const found = new Map();
  for (const file of files.filter((name) => name.endsWith('.ts'))) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(/^export (?:interface|type|class) (\w+)/gm))
      found.set(name, [...(found.get(name) ?? []), file]);
  }
  return found;
}

const uniqueTypeNames = {
  create: (context) => ({
    'ExportNamedDeclaration > :matches(TSInterfaceDeclaration, TSTypeAliasDeclaration, ClassDeclaration)'({ id }) {
      const other = (exporters ??= exportersIn(context.cwd)).get(id.name)?.find((file) => file !== context.filename);
      if (other)
        context.report({ node: id, message: `${relative(context.cwd, other)} exports a type of this name too.` });
    },
  }),
};

export default { rules: { 'no-cycle': noCycle, 'unique-type-names': uniqueTypeNames } };

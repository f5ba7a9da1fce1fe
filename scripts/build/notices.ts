import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../paths';

/** The bundles contain other people's code, whose licences must travel with it. */
export function writeNotices(bundledFiles: string[]): void {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const packagesByLicence = new Map<string, string[]>();
  for (const folder of [...folders].sort().filter((path) => existsSync(fromRoot(path, 'package.json')))) {
    const manifest = JSON.parse(readFileSync(fromRoot(folder, 'package.json'), 'utf8')) as Record<string, string>;
    const files = readdirSync(fromRoot(folder)).filter((name) => /^(licen[cs]e|notice)/i.test(name));
    const text = files.map((name) => readFileSync(fromRoot(folder, name), 'utf8')).join('\n') || manifest.license;
    packagesByLicence.set(text, [...(packagesByLicence.get(text) ?? []), `${manifest.name} ${manifest.version}`]);
  }
  const sections = [...packagesByLicence].map(([text, names]) => `${names.join('\n')}\n\n${text.trim()}\n`);
  writeFileSync(fromRoot('dist/third-party-notices.txt'), sections.join(`\n${'='.repeat(80)}\n\n`));
}

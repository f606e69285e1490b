import fs from 'node:fs';
import path from 'node:path';

const RULE = '-'.repeat(80);

/** The licences of the packages that hold the bundles' input files, and of the grammars that were fetched. */
export function noticesOf(inputs, profiles, grammarFolder) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = new Map([...folders].map(packageNotice));
  for (const { parser } of profiles.filter(({ parser }) => parser.type === 'tree-sitter')) {
    const file = path.join(grammarFolder, `${parser.file}.LICENSE`);
    notices.set(`${parser.package} ${parser.version}`, fs.readFileSync(file, 'utf8'));
  }
  const sections = [...notices.keys()].sort().map((title) => `${RULE}\n${title}\n\n${notices.get(title).trim()}\n\n`);
  return `This package bundles the following software, under these licences.\n\n${sections.join('')}`;
}

function packageNotice(folder) {
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
  if (!texts.length && !license) throw new Error(`${name} states no licence, and cannot be bundled`);
  const stated = `Licence: ${license} (the package holds no text of it; the same terms stand in this file)${author ? `\nAuthor: ${author.name ?? author}` : ''}`;
  return [`${name} ${version}`, texts.join('\n') || stated];
}

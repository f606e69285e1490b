import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { list } from 'tar';

// As dependencies the grammar packages would be a gigabyte, with install scripts. Only their tarballs are kept.
const TARBALLS = path.resolve('node_modules/.cache/sdiff-grammars');

const tarballOf = (parser) =>
  path.join(TARBALLS, `${parser.package.replace('@', '').replace('/', '-')}-${parser.version}.tgz`);
const checksumOf = (file) => `sha512-${createHash('sha512').update(fs.readFileSync(file)).digest('base64')}`;

/** Puts each profile's `.wasm` in `folder`, with its package's licence in `<file>.LICENSE`. */
export function fetchGrammars(profiles, folder) {
  const stampOf = (parser) => path.join(folder, `${parser.file}.integrity`);
  const isCurrent = (parser) =>
    fs.existsSync(stampOf(parser)) && fs.readFileSync(stampOf(parser), 'utf8') === parser.integrity;
  const wanted = profiles
    .map(({ parser }) => parser)
    .filter((parser) => parser.type === 'tree-sitter' && !isCurrent(parser));
  fs.mkdirSync(folder, { recursive: true });
  download(wanted.filter((parser) => !fs.existsSync(tarballOf(parser))));
  for (const parser of wanted) {
    extract(parser, folder);
    fs.writeFileSync(stampOf(parser), parser.integrity);
  }
}

function download(parsers) {
  if (!parsers.length) return;
  fs.mkdirSync(TARBALLS, { recursive: true });
  const packages = new Set(parsers.map((parser) => `${parser.package}@${parser.version}`));
  // Under `npm pack --dry-run` or `--json`, the build would hand those settings down.
  const settings = ['--silent', '--ignore-scripts', '--dry-run=false', '--pack-destination=.'];
  execFileSync('npm', ['pack', ...settings, ...packages], {
    cwd: TARBALLS,
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  });
}

function extract(parser, folder) {
  const tarball = tarballOf(parser);
  if (checksumOf(tarball) !== parser.integrity) {
    fs.rmSync(tarball);
    throw new Error(`${parser.package}@${parser.version} does not have the checksum that its profile pins`);
  }
  const targets = {
    [`package/${parser.file}`]: parser.file,
    'package/LICENSE': `${parser.file}.LICENSE`,
    'package/LICENSE.md': `${parser.file}.LICENSE`,
  };
  const save = (entry) => {
    const chunks = [];
    entry.on('data', (chunk) => chunks.push(chunk));
    entry.on('end', () => fs.writeFileSync(path.join(folder, targets[entry.path]), Buffer.concat(chunks)));
  };
  list({ file: tarball, sync: true, filter: (name) => name in targets, onReadEntry: save });
  if (!fs.existsSync(path.join(folder, parser.file))) throw new Error(`${parser.package} has no ${parser.file}`);
}

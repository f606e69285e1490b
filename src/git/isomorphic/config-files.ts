import path from 'node:path';
import { Config, expandHome, userConfigFiles } from '../config.ts';
import { readIfThere } from './layout.ts';

/** As in git, which stops a file that includes itself this way. */
const MAX_INCLUDE_DEPTH = 10;

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', b: '\b', '\n': '' };

/** The user's settings and the repository's; isomorphic-git knows only the latter. Conditional includes are skipped. */
export function readConfigFiles(gitFolder: string): Config {
  return new Config(
    [...userConfigFiles(), path.join(gitFolder, 'config')].flatMap((file) => settingsWithIncludes(file, 0)),
  );
}

function settingsWithIncludes(file: string, depth: number): [string, string][] {
  return parseConfigFile(readIfThere(file)).flatMap(([key, value]) =>
    key === 'include.path' && depth < MAX_INCLUDE_DEPTH
      ? settingsWithIncludes(path.resolve(path.dirname(file), expandHome(value)), depth + 1)
      : [[key, value]],
  );
}

export function parseConfigFile(text: string): [key: string, value: string][] {
  const items = /[#;].*|\[([\w.-]+)(?: +"((?:\\.|[^"\\\n])*)")?\]|([a-z][\w-]*)[ \t]*(?:=((?:\\.|\\\n|[^\\\n])*))?/gi;
  const settings: [string, string][] = [];
  let section = '';
  for (const [, heading, subsection, name, value] of text.replaceAll('\r\n', '\n').matchAll(items)) {
    if (heading) section = heading.toLowerCase() + (subsection ? `.${subsection.replace(/\\(.)/g, '$1')}` : '');
    if (name) settings.push([`${section}.${name.toLowerCase()}`, value === undefined ? 'true' : unquoted(value)]);
  }
  return settings;
}

function unquoted(value: string): string {
  const [beforeComment] = /^(?:"(?:\\.|[^"\\])*"|\\.|[^"\\#;])*/s.exec(value) as RegExpExecArray;
  return beforeComment.trim().replace(/"|\\(.)/gs, (_, escaped = '') => ESCAPES[escaped] ?? escaped);
}

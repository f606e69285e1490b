import { compareFiles } from '../../src/compare/compare.ts';
import { renderDiff } from '../../src/render/diff/render-diff.ts';

/** Compares `{path: [old, new]}`. A side is a content, `{content, path?, mode?}`, or null where the file is absent. */
export function compare(files) {
  const versionOf = (path, side) =>
    side === null ? null : { path, ...(side.content === undefined ? { content: side } : side) };
  const changes = Object.entries(files).map(([path, [old, now]]) => ({
    old: versionOf(path, old),
    new: versionOf(path, now),
  }));
  return compareFiles(changes, {});
}

export const view = async (files, options) => renderDiff(await compare(files), options);

export const lines = (...texts) => texts.map((text) => `${text}\n`).join('');

/** A Python function of nine lines that resembles no other. */
export const pythonFunction = (name, limit = 10) =>
  lines(
    `def ${name}(${name}_items):`,
    `    ${name}_total = 0`,
    `    for ${name}_item in ${name}_items:`,
    `        ${name}_total += ${name}_item.${name}_size`,
    `    log_${name}(${name}_total)`,
    `    check_${name}(${name}_total, ${limit})`,
    `    return ${name}_total`,
    '',
    '',
  );

export const python = (old, now, options) => view({ 'a.py': [old, now] }, options);
export const functions = (...names) => names.map((name) => pythonFunction(name)).join('');

/** The rows under the first hunk's heading. */
export const rowsOf = async (shown) =>
  (await shown)
    .split(/^@@.*\n/m)[1]
    .trimEnd()
    .split('\n');

import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { profileNamed } from '../../src/languages/catalogue.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { Source } from '../../src/text/source.ts';
import { rename } from '../edits/marked-renames.js';
import { editLines } from '../support/fixtures.js';
import { compareVersions } from '../support/versions.js';

// `cases/<language>.js` lists code that is `valid` or `invalid`, and pairs that mean the `same` or are `different`.
// In `renamed` and `notRenamed`, `«»` stands for a name that changes from `old` to `fresh`.

const languages = readdirSync(path.join(import.meta.dirname, 'cases')).map((file) => path.parse(file).name);
const suites = await Promise.all(languages.map(async (name) => [name, await import(`./cases/${name}.js`)]));

describe.each(suites)(
  '%s',
  (language, { valid = [], invalid = [], same = [], different = [], renamed = [], notRenamed = [] }) => {
    const faultsIn = async (text) =>
      (await new Parsers({ language }).parse(new Source('a', `${text}\n`))).files[0].faults;

    test.each(valid)('parses %j', async (text) => {
      expect(await faultsIn(text)).toEqual([]);
    });

    test.each(invalid)('finds an error in %j', async (text) => {
      expect(await faultsIn(text)).not.toEqual([]);
    });

    test.each(same)('takes for formatting %j', async (text) => {
      const report = await compareVersions(text, { path: 'a', language });
      expect(editLines(report)).toEqual([]);
      expect(report.files[0]).toMatchObject({ status: 'formatting', fallback: null });
    });

    const [extension] = profileNamed(language).detect.extensions ?? [];
    const renameIn = (files) => rename(typeof files === 'string' ? { [`a.${extension}`]: files } : files);

    test.each(renamed)('finds the rename in %j', async (files) => {
      const { edits, sites } = await renameIn(files);
      expect(edits.map((edit) => [edit.type, edit.sites?.length])).toEqual([['rename', sites]]);
    });

    test.each(notRenamed)('finds no rename in %j', async (files) => {
      expect((await renameIn(files)).renames).toEqual([]);
    });

    test.each(different)('reports %j', async (text) => {
      expect((await compareVersions(text, { path: 'a', language })).files[0].status).toBe('changed');
    });
  },
);

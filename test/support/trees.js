import { Parsers } from '../../src/parse/parsers.ts';
import { Source } from '../../src/text/source.ts';

export const parse = (path, text) => new Parsers().parse(new Source(path, text));

import type { BlameView, HistoryView, RankingView } from '../../index.ts';
import { detectScreen, isTerminal } from '../output.ts';
import { encodingOf, formatOf, type SblameLine } from './request.ts';

function historyView({ options }: SblameLine): HistoryView {
  return {
    ...detectScreen({ color: options.color }),
    date: options.date,
    rawTimes: options.t,
    abbrev: options.l ? 0 : options.abbrev ? Number(options.abbrev) : undefined,
    blanksBoundaries: options.b,
    emails: options['show-email'],
    terse: options.s,
  };
}

export const reportView = (line: SblameLine): RankingView => ({
  ...historyView(line),
  format: line.options.format === 'json' ? 'json' : 'text',
  limit: line.options.limit,
});

export function blameView(line: SblameLine): BlameView {
  const { options } = line;
  return {
    ...historyView(line),
    format: formatOf(line),
    height: isTerminal() ? process.stdout.rows : undefined,
    showsOriginPath: options['show-name'],
    showsOriginLine: options['show-number'],
    encoding: encodingOf(options.encoding),
    annotate: options.c,
    colorByAge: options['color-by-age'],
    colorLines: options['color-lines'],
  };
}

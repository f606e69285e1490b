import type { Config } from '../../git/config.ts';
import { dateFormat } from '../../render/blame/dates.ts';
import type { ViewOptions } from '../../render/blame/labels.ts';
import { detectScreen } from '../output.ts';
import type { Line } from './request.ts';

/** As in git, which takes a shorter `--abbrev` for this. */
const MIN_ABBREV = 4;

export function viewOptions(line: Line, config: Config, defaultDate = 'short'): ViewOptions {
  const { options } = line;
  const abbrev = abbrevOf(line);
  return {
    screen: detectScreen({ color: options.color }),
    date: dateFormat(dateFormatName(line, config, defaultDate)),
    // One more than `--abbrev` says, which leaves room for the mark of a boundary.
    idLength: abbrev && abbrev + 1,
    blanksBoundaries: options.b ?? config.flag('blame.blankboundary'),
    emails: options['show-email'] ?? config.flag('blame.showemail'),
    terse: options.s,
    isOfFiles: options.files,
  };
}

/** `auto:NAME` is that format for a person, and git's format called `default` for a program. */
export function dateFormatName({ options }: Line, config: Config, defaultName: string): string {
  if (options.t) return 'raw';
  const name = options.date ?? config.get('blame.date') ?? defaultName;
  if (!name.startsWith('auto:')) return name;
  return detectScreen().isWatched ? name.slice('auto:'.length) : 'default';
}

/** How many digits of a commit's id the options ask for, if they do. */
export function abbrevOf({ options: { l: isLong, abbrev } }: Line): number | undefined {
  if (isLong || abbrev === '0') return Number.POSITIVE_INFINITY;
  return abbrev ? Math.max(MIN_ABBREV, Number(abbrev)) : undefined;
}

import type { Config } from '../../git/config.ts';
import { dateFormat } from '../../render/blame/dates.ts';
import type { ViewOptions } from '../../render/blame/labels.ts';
import type { BlameView } from '../results.ts';

/** As in git, which takes a shorter `--abbrev` for this. */
const MIN_ABBREV = 4;

/** What was asked for, filled in from git's settings. Plain files have no settings. */
export function viewOptions(view: BlameView, config: Config | null, defaultDate = 'short'): ViewOptions {
  const { color = false, width, isWatched, terse } = view;
  return {
    screen: { color, width, isWatched },
    date: dateFormat(dateFormatName(view, config, defaultDate)),
    idLength: idLengthOf(abbrevOf(view)),
    blanksBoundaries: view.blanksBoundaries ?? config?.flag('blame.blankboundary'),
    emails: view.emails ?? config?.flag('blame.showemail'),
    terse,
    isOfFiles: config === null,
  };
}

/** `auto:NAME` is that format for a person, and git's format called `default` for a program. */
export function dateFormatName(view: BlameView, config: Config | null, defaultName: string): string {
  if (view.rawTimes) return 'raw';
  const name = view.date ?? config?.get('blame.date') ?? defaultName;
  if (!name.startsWith('auto:')) return name;
  return view.isWatched ? name.slice('auto:'.length) : 'default';
}

export function abbrevOf({ abbrev }: BlameView): number | undefined {
  return abbrev === 0 ? Number.POSITIVE_INFINITY : abbrev && Math.max(MIN_ABBREV, abbrev);
}

/** One more than `--abbrev` says, which leaves room for the mark of a boundary. */
const idLengthOf = (abbrev?: number): number | undefined => abbrev && abbrev + 1;

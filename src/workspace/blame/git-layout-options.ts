import { Trouble } from '../../errors/trouble.ts';
import { Config } from '../../git/config.ts';
import { parseDate } from '../../git/parse-date.ts';
import { needsCommand, type Repository } from '../../git/repository.ts';
import { isGitAtLeast } from '../../git/version.ts';
import { gitDateWidth } from '../../render/blame/dates.ts';
import type { GitLayoutOptions } from '../../render/blame/git-layout.ts';
import type { BlameView } from '../results.ts';
import { abbrevOf, dateFormatName, viewOptions } from './view-options.ts';

/** Git's default in a small repository. */
const DEFAULT_ABBREV = 7;
/** Older versions of git always leave one column for the mark of a boundary, and fill it with a digit on other lines. */
const FIRST_WITHOUT_SPARE_COLUMN = [2, 56] as const;

const DEFAULT_AGE_COLORS = 'blue,12 month ago,white,1 month ago,red';
const DEFAULT_REPEATED_COLOR = 'cyan';

/** The layout that `git blame` would have with these options and the repository's settings. */
export async function gitLayoutOptions(asked: BlameView, repository: Repository | null): Promise<GitLayoutOptions> {
  const config = (await repository?.config()) ?? new Config();
  const view = viewOptions(asked, config, 'iso');
  const isChosen = asked.colorLines || asked.colorByAge;
  const coloring = isChosen ? undefined : config.get('blame.coloring');
  const byAge = asked.colorByAge || coloring === 'highlightRecent';
  const byLines = asked.colorLines || coloring === 'repeatedLines';
  const repeatedColor = config.get('color.blame.repeatedlines') ?? DEFAULT_REPEATED_COLOR;
  return {
    abbrev: async (ids) => abbrevOf(asked) ?? uniqueLength(ids, repository),
    markColumns: repository?.run && (await isGitAtLeast(FIRST_WITHOUT_SPARE_COLUMN)) ? undefined : 1,
    date: view.date,
    dateWidth: asked.rawTimes ? 0 : gitDateWidth(dateFormatName(asked, config, 'iso')),
    encoding: asked.encoding ?? 'utf8',
    emails: view.emails,
    terse: asked.terse,
    showsOriginLine: asked.showsOriginLine,
    showsOriginPath: asked.showsOriginPath,
    blanksBoundaries: view.blanksBoundaries,
    isAnnotate: asked.annotate,
    marksIgnored: config.flag('blame.markignoredlines'),
    marksUnblamable: config.flag('blame.markunblamablelines'),
    colorOfAge: byAge ? await ageColors(config, withGit(repository)) : undefined,
    colorOfRepeated: byLines ? await escapeFor(repeatedColor, withGit(repository)) : undefined,
    isWatched: view.screen.isWatched,
  };
}

/** The length that `core.abbrev` or the size of the repository asks for, or more if one of the ids needs it. */
async function uniqueLength(ids: readonly string[], repository: Repository | null): Promise<number> {
  if (!repository?.run) return DEFAULT_ABBREV;
  const committed = ids.filter((id) => id !== repository.nullId);
  const output = await (committed.length
    ? repository.run(['rev-list', '--no-walk', '--abbrev-commit', '--stdin'], {
        input: Buffer.from(`${committed.join('\n')}\n`),
      })
    : repository.run(['rev-parse', '--short', repository.nullId]));
  return String(output)
    .split('\n')
    .reduce((length, id) => Math.max(length, id.length), 0);
}

type WithGit = Repository & Required<Pick<Repository, 'run'>>;

function withGit(repository: Repository | null): WithGit {
  if (!repository?.run) throw needsCommand("colour in git's layout");
  return repository as WithGit;
}

/**
 * The escape sequence for a colour such as `bold red`. Git does the parsing when it is given as the default of an unset
 * key.
 */
const escapeFor = async (color: string, repository: WithGit): Promise<string> =>
  String(await repository.run(['config', '--get-color', '--', '', color]));

/**
 * Reads `color.blame.highlightRecent`, in which colours and the dates between them alternate, oldest first: `blue,1
 * month ago,red`.
 */
async function ageColors(config: Config, repository: WithGit): Promise<(time: number) => string> {
  const fields = (config.get('color.blame.highlightrecent') ?? DEFAULT_AGE_COLORS).split(',');
  if (fields.length % 2 === 0) throw new Trouble('color.blame.highlightRecent must end with a colour');
  const [colors, ends] = await Promise.all([
    Promise.all(fields.filter((_, nth) => nth % 2 === 0).map((color) => escapeFor(color, repository))),
    Promise.all(fields.filter((_, nth) => nth % 2 === 1).map((date) => parseDate(repository, date))),
  ]);
  return (time) => colors.at(ends.findIndex((end) => time * 1000 <= end.getTime())) as string;
}

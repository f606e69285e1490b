import { isoTime, type Moment, momentAt, wallClock } from '../../blame/dates.ts';
import { Trouble } from '../../text/trouble.ts';
import { counted } from '../wording.ts';

export type DateFormat = (moment: Moment) => string;

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const MONTHS = 'January February March April May June July August September October November December';
const DAY = 86_400;

const PATTERNS = new Map([
  ['short', '%F'],
  ['iso', '%F %T %z'],
  ['iso8601', '%F %T %z'],
  ['rfc', '%a, %-d %b %Y %T %z'],
  ['rfc2822', '%a, %-d %b %Y %T %z'],
  ['default', '%a %b %-d %T %Y %z'],
  ['default-local', '%a %b %-d %T %Y'],
  ['raw', '%s %z'],
  ['unix', '%s'],
]);

/** Reads a format as git's `--date` takes it. */
export function dateFormat(name: string, now = new Date()): DateFormat {
  const [, style, local, pattern] = /^(.*?)(-local)?(?::(.*))?$/s.exec(name === 'local' ? 'default-local' : name) ?? [];
  const format = formatOf(
    style,
    style === 'format' ? pattern : (PATTERNS.get(style + local) ?? PATTERNS.get(style)),
    now,
  );
  if (!format)
    throw new Trouble(
      `--date takes short, iso, iso-strict, rfc, relative, human, default, raw, unix or format:…; not '${name}'`,
    );
  return local ? ({ time }) => format(momentAt(new Date(time * 1000))) : format;
}

function formatOf(style: string, pattern: string | undefined, now: Date): DateFormat | undefined {
  if (pattern !== undefined) return (moment) => fill(pattern, moment);
  if (style === 'iso-strict' || style === 'iso8601-strict') return isoTime;
  if (style === 'relative') return (moment) => ago(now.getTime() / 1000 - moment.time);
  return style === 'human' ? (moment) => human(moment, momentAt(now)) : undefined;
}

/** The directives of `strftime` that mean the same everywhere. */
function fill(pattern: string, moment: Moment): string {
  const clock = wallClock(moment);
  const [Y, m, d, H, M, S] = clock.toISOString().split(/\D/);
  const [A, B] = [DAYS.split(' ')[clock.getUTCDay()], MONTHS.split(' ')[clock.getUTCMonth()]];
  const parts: Record<string, string> = {
    ...{ Y, y: Y.slice(2), m, B, b: B.slice(0, 3), d, e: d.replace(/^0/, ' '), A, a: A.slice(0, 3) },
    ...{ H, I: String(Number(H) % 12 || 12).padStart(2, '0'), p: Number(H) < 12 ? 'AM' : 'PM', M, S },
    ...{ F: `${Y}-${m}-${d}`, D: `${m}/${d}/${Y.slice(2)}`, T: `${H}:${M}:${S}`, R: `${H}:${M}` },
    ...{ s: String(moment.time), z: moment.zone, Z: '', '%': '%' },
  };
  return pattern.replace(/%(-?)(.)/g, (directive, isBare, letter) => {
    const part = parts[letter] ?? directive;
    return isBare ? part.replace(/^[0 ](?=.)/, '') : part;
  });
}

/** A unit serves up to the count beside it, as in git. */
const UNITS = [
  ['second', 1, 90],
  ['minute', 60, 90],
  ['hour', 3600, 36],
  ['day', DAY, 14],
  ['week', 7 * DAY, 10],
  ['month', 30 * DAY, 12],
] as const;

function ago(seconds: number): string {
  if (seconds < 0) return 'in the future';
  const [unit, length] = UNITS.find(([, each, most]) => Math.round(seconds / each) < most) ?? ['year', 365 * DAY];
  return `${counted(Math.round(seconds / length), unit)} ago`;
}

/** Leaves out what the date shares with today, and the details of what is long past. */
function human(moment: Moment, now: Moment): string {
  const shares = (pattern: string) => fill(pattern, moment) === fill(pattern, now);
  if (shares('%F')) return ago(now.time - moment.time);
  if (now.time - moment.time < 5 * DAY) return fill('%a %R', moment);
  return fill(shares('%Y') ? '%a %b %-d %R' : '%b %-d %Y', moment);
}

import { isoTime, type Moment, momentAt, wallClock } from '../../blame/dates.ts';
import { Trouble } from '../../errors/trouble.ts';
import { counted } from '../../text/wording.ts';

export type DateFormat = (moment: Moment) => string;

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const MONTHS = 'January February March April May June July August September October November December';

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
  if (style === 'relative') return (moment) => ago(momentAt(now).time - moment.time);
  return style === 'human' ? (moment) => human(moment, momentAt(now)) : undefined;
}

/** The directives that stand for several others, as in the C locale. */
const COMPOUND_DIRECTIVES: Readonly<Record<string, string>> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
};

/** The directives of `strftime`, but for the numbers of weeks. */
function fill(pattern: string, moment: Moment): string {
  const clock = wallClock(moment);
  const [Y, m, d, H, M, S] = clock.toISOString().split(/\D/);
  const I = String(Number(H) % 12 || 12).padStart(2, '0');
  const weekday = clock.getUTCDay();
  const [A, B] = [DAYS.split(' ')[weekday], MONTHS.split(' ')[clock.getUTCMonth()]];
  const parts: Record<string, string> = {
    ...{ Y, y: Y.slice(2), m, B, b: B.slice(0, 3), d, e: d.replace(/^0/, ' '), A, a: A.slice(0, 3) },
    ...{ H, I, p: Number(H) < 12 ? 'AM' : 'PM', M, S },
    ...{ k: H.replace(/^0/, ' '), l: I.replace(/^0/, ' '), u: String(weekday || 7), w: String(weekday) },
    j: String(Math.floor((clock.getTime() - Date.UTC(Number(Y), 0)) / 86_400_000) + 1).padStart(3, '0'),
    ...{ s: String(moment.time), z: moment.zone, Z: '', n: '\n', t: '\t', '%': '%' },
  };
  return pattern.replace(/%(-?)(.)/g, (directive, isBare, letter) => {
    if (letter in COMPOUND_DIRECTIVES) return fill(COMPOUND_DIRECTIVES[letter], moment);
    const part = parts[letter] ?? directive;
    return isBare ? part.replace(/^[0 ](?=.)/, '') : part;
  });
}

/** Git pads each date to the length of one of these, or else to that of the first day of 1970. */
const WIDEST_DATES: Readonly<Record<string, string>> = {
  rfc: 'Thu, 19 Oct 2006 16:00:04 -0700',
  rfc2822: 'Thu, 19 Oct 2006 16:00:04 -0700',
  default: 'Thu Oct 19 16:00:04 2006 -0700',
  local: 'Thu Oct 19 16:00:04 2006 -0700',
  raw: '1161298804 -0700',
  unix: '1161298804',
  relative: '4 years, 11 months ago',
  human: 'Thu Oct 19 16:00',
};

/** The width of the column of dates in `git blame`. */
export const gitDateWidth = (name: string): number =>
  (WIDEST_DATES[name.replace(/-local$/, '')] ?? dateFormat(name)({ time: 0, zone: '+0000' })).length;

/** Each count is rounded from the one before, as in git, where 89.6 minutes are therefore 2 hours. */
function ago(seconds: number): string {
  if (seconds < 0) return 'in the future';
  const minutes = Math.round(seconds / 60);
  const hours = Math.round(minutes / 60);
  const days = Math.round(hours / 24);
  if (seconds < 90) return `${counted(seconds, 'second')} ago`;
  if (minutes < 90) return `${counted(minutes, 'minute')} ago`;
  if (hours < 36) return `${counted(hours, 'hour')} ago`;
  if (days < 14) return `${counted(days, 'day')} ago`;
  if (days < 70) return `${counted(Math.round(days / 7), 'week')} ago`;
  if (days < 365) return `${counted(Math.round(days / 30), 'month')} ago`;
  if (days >= 5 * 365) return `${counted(Math.floor((days + 183) / 365), 'year')} ago`;
  const months = Math.round((days * 12) / 365);
  return `${counted(Math.floor(months / 12), 'year')}${months % 12 ? `, ${counted(months % 12, 'month')}` : ''} ago`;
}

/** Leaves out what the date shares with today, and the details of what is long past. */
function human(moment: Moment, now: Moment): string {
  const shares = (pattern: string) => fill(pattern, moment) === fill(pattern, now);
  if (shares('%F')) return ago(now.time - moment.time);
  const daysBack = Number(fill('%d', now)) - Number(fill('%d', moment));
  if (shares('%Y %m') && daysBack > 0 && daysBack < 5) return fill(shares('%z') ? '%a %R' : '%a %R %z', moment);
  return fill(shares('%Y') ? '%a %b %-d %R' : '%b %-d %Y', moment);
}

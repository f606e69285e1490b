import { Trouble } from '../errors/trouble.ts';
import type { Repository } from './repository.ts';

const DAY = 86_400;
const SECONDS_IN: Readonly<Record<string, number>> = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY,
};

/** Reads a date as `--since` takes it. Without git's own reader: a timestamp, a calendar date, or `3.weeks.ago`. */
export async function parseDate(repository: Repository, text: string): Promise<Date> {
  // Git takes whatever it cannot read for the present, and every line would then belong to the boundary.
  const isDate = /\d|\b(now|yesterday|noon|midnight|tea|never|last|ago)\b|day\b/i.test(text);
  if (isDate && repository.run) {
    const output = await repository.run(['rev-parse', `--since=${text}`]);
    return new Date(Number(/\d+/.exec(output.toString())?.[0]) * 1000);
  }
  const [, count, unit] = /^(\d+)[ .]*([a-z]+?)s?(?:[ .]+ago)?$/.exec(text) ?? [];
  let time = /^@?\d{9,}$/.test(text) ? Number(text.replace('@', '')) * 1000 : Date.parse(text);
  if (count) time = Date.now() - Number(count) * SECONDS_IN[unit] * 1000;
  if (!isDate || Number.isNaN(time)) throw new Trouble(`cannot read '${text}' as a date`);
  return new Date(time);
}

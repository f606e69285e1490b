import type { Signature } from '../git/commits.ts';

export type Moment = Pick<Signature, 'time' | 'zone'>;

const two = (number: number): string => String(number).padStart(2, '0');

/** The offset of a zone such as `+0200`, in seconds. */
const offsetOf = (zone: string): number =>
  (zone.startsWith('-') ? -60 : 60) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3)));

/** The date as git would record it, in this machine's time zone. */
export function momentAt(date: Date): Moment {
  const minutes = Math.round(-date.getTimezoneOffset());
  const zone = `${minutes < 0 ? '-' : '+'}${two(Math.floor(Math.abs(minutes) / 60))}${two(Math.abs(minutes) % 60)}`;
  return { time: Math.floor(date.getTime() / 1000), zone };
}

export const signatureAt = (date: Date, name: string, email: string): Signature => ({ name, email, ...momentAt(date) });

/** A date whose UTC fields give the local time in the moment's zone. As in git, an absurd time is shown as 1970. */
export function wallClock({ time, zone }: Moment): Date {
  const date = new Date((time + offsetOf(zone)) * 1000);
  return date.getUTCFullYear() <= 9999 ? date : new Date(0);
}

/** `2024-05-01T12:00:00+02:00`. */
export const isoTime = (moment: Moment): string =>
  `${wallClock(moment).toISOString().slice(0, 19)}${moment.zone.slice(0, 3)}:${moment.zone.slice(3)}`;

/** The reverse of `isoTime`. */
export const momentOf = (iso: string): Moment => {
  const zone = iso.slice(19).replace(':', '');
  return { time: Date.parse(`${iso.slice(0, 19)}Z`) / 1000 - offsetOf(zone), zone };
};

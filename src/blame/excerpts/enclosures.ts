import { lastAtMost } from '../../collections/arrays.ts';
import type { Extent } from './extents.ts';

/**
 * Shortens each omission that would take away only one end of an enclosure, such as `<script>` without `</script>`.
 * Indentation does not show those, and the code in them would be parsed in the wrong language.
 */
export function sparingEnclosures(text: string, pattern: string | undefined, omissions: Extent[]): Extent[] {
  if (pattern === undefined || !omissions.length) return omissions;
  const enclosures = Array.from(text.matchAll(new RegExp(pattern, 'gim')), ({ 0: found, index }) => ({
    start: text.lastIndexOf('\n', index) + 1,
    end: text.indexOf('\n', index + found.length - 1) + 1 || text.length,
  }));
  const starts = enclosures.map(({ start }) => start);
  const around = (offset: number) => {
    const enclosure = enclosures[lastAtMost(starts, offset - 1)];
    return enclosure?.end > offset ? enclosure : undefined;
  };
  return omissions
    .map((omission) => {
      const [first, last] = [around(omission.start), around(omission.end)];
      return first === last ? omission : { start: first?.end ?? omission.start, end: last?.start ?? omission.end };
    })
    .filter(({ start, end }) => start < end);
}

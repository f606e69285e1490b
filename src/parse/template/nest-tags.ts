import { Role } from '../../syntax/roles.ts';
import { newPart, type Part } from './parts.ts';
import { placeOf, placeUnderEntry, type TagPlace } from './tag-places.ts';
import { blockEnds, prints, type Tag } from './tags.ts';

/**
 * Gives each block of the template a node around what it encloses, and adds the tags that are not yet in the tree.
 * A block that cuts across the output's own nesting gets none, as with `{% if a %}<b>{% endif %}`.
 */
export function nestTags(root: Part, tags: readonly Tag[], text: string): void {
  const loose = new Set(tags.filter((tag) => tag.isBlank));
  const placeOfTags = (first: number, last: number): TagPlace | undefined => {
    const [start, end] = [tags[first].part.start, tags[last].part.end];
    const areLoose = tags[first].isBlank && tags[last].isBlank;
    let place = placeOf(root, start, end, areLoose);
    const isEmpty = place !== undefined && place.first === place.after;
    const column = isEmpty ? tags.slice(first, last + 1).find((tag) => tag.column !== undefined)?.column : undefined;
    if (place && column !== undefined) place = placeUnderEntry(place, column, text);
    for (const outer of place?.path ?? [])
      [outer.start, outer.end] = [Math.min(outer.start, start), Math.max(outer.end, end)];
    return place;
  };

  for (const [nth, last] of blockEnds(tags).entries()) {
    const place = last === undefined ? undefined : placeOfTags(nth, last);
    if (place) wrap(place, tags[nth], tags[last as number], loose, text);
    const tag = tags[nth];
    if (!loose.has(tag)) continue;
    const { holder, first } = placeOfTags(nth, nth) as TagPlace;
    holder.children?.splice(first, 0, ...indentationOf(tag, holder.children[first - 1], text), tag.part);
    if (holder.roles & Role.Prose) tag.part.roles &= ~Role.Statement;
    else if (prints(tag)) tag.part.roles |= Role.Statement;
  }
}

function wrap({ holder, first, after }: TagPlace, start: Tag, end: Tag, loose: Set<Tag>, text: string): void {
  const siblings = holder.children as Part[];
  const children = siblings.slice(first, after);
  const indentation = loose.has(start) ? indentationOf(start, siblings[first - 1], text) : [];
  if (loose.delete(start)) children.unshift(start.part);
  if (loose.delete(end)) children.push(...indentationOf(end, children.at(-1), text), end.part);
  const isNamed = start.part.children?.some((part) => part.roles & Role.Key);
  const roles = holder.roles & (Role.Prose | Role.List) ? 0 : Role.Statement | (isNamed ? Role.Declaration : 0);
  const block = newPart('template_block', roles, start.part.start, end.part.end, start.part.region);
  siblings.splice(first, after - first, ...indentation, { ...block, children });
  for (const edge of [start, end]) edge.part.roles &= ~Role.Statement;
}

/** A leaf for the indentation of a tag on a line of its own, if that counts. */
function indentationOf(tag: Tag, previous: Part | undefined, text: string): Part[] {
  const { start, region } = tag.part;
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const counts = tag.passesIndentation && (previous?.end ?? 0) <= lineStart;
  const isIndented = lineStart < start && !text.slice(lineStart, start).trim();
  return counts && isIndented ? [newPart('white_space', Role.Space, lineStart, start, region)] : [];
}

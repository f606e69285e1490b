import type { Change, Edit } from '../../edits/edit.ts';
import { phraseOf } from '../../edits/order.ts';
import type { Node } from '../../syntax/outline.ts';
import type { AnalysedFile } from '../comparison.ts';

/** Sorts the edits of a large change by file. They come in the order of its groups, which is not that of the files. */
export function inFileOrder({ matching, edits, duplicates }: Change, files: readonly AnalysedFile[]): Change {
  const places = new Map(
    files.flatMap((file, place) => [file.oldFile, file.newFile].map((each) => [each, place] as const)),
  );
  const placeOf = (side: 'old' | 'new', node: Node) => places.get(matching[side].fileOf(node)) as number;
  const placeOfEdit = (edit: Edit): number => {
    const now = phraseOf(edit, 'new');
    if (now) return placeOf('new', now.first);
    return edit.within ? placeOfEdit(edit.within) : placeOf('old', phraseOf(edit, 'old')?.first as Node);
  };
  const withSitesInOrder = (edit: Edit) =>
    edit.type === 'rename' ? { ...edit, sites: sortedBy(edit.sites, (site) => placeOf('new', site.new)) } : edit;
  return {
    matching,
    edits: sortedBy(edits.map(withSitesInOrder), placeOfEdit),
    duplicates: sortedBy(duplicates, (duplicate) => placeOf('new', duplicate.new.first)),
  };
}

const sortedBy = <Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[] =>
  items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);

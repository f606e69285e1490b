/** A whole file as one side of its conflicts, or their base, would have it. */
export interface ConflictVersion {
  /** As `ours (HEAD)`, with the label that git wrote after the marker. */
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface ConflictVersions {
  readonly ours: ConflictVersion;
  readonly theirs: ConflictVersion;
  /** Null unless every conflict has one, as in git's `diff3` style. */
  readonly base: ConflictVersion | null;
}

type Part = keyof ConflictVersions;

/** The attribute `conflict-marker-size` makes markers longer than git's seven characters. */
const MARKER = /^(([<|=>])\2{6,})(?: (.*?))?\r?\n?$/s;

/** The part that a marker begins, by the part before it. After `>` the conflict is over. */
const NEXT_PARTS: Record<Part, Record<string, Part | 'end'>> = {
  ours: { '|': 'base', '=': 'theirs' },
  base: { '=': 'theirs' },
  theirs: { '>': 'end' },
};

interface Conflict {
  readonly markerLength: number;
  /** With the markers, in case the conflict never ends and is mere text. */
  all: string;
  part: Part;
  readonly texts: Partial<Record<Part, string>>;
}

/**
 * Takes a text with conflict markers apart; null if it has no whole conflict. Markers of another length than the first
 * are text: a merge with two bases nests such conflicts, and a row of `=` may underline a heading.
 */
export function splitConflicts(text: string): ConflictVersions | null {
  if (!text.includes('<<<<<<<')) return null;
  const texts = { ours: '', base: '', theirs: '' };
  const labels: Partial<Record<Part, string>> = {};
  const keep = (common: string) => {
    for (const part of Object.keys(texts) as Part[]) texts[part] += common;
  };
  let [count, hasBase] = [0, true];
  let open = null as Conflict | null;
  for (const line of text.split(/(?<=\n)/)) {
    const [, marker = '', sign, label] = MARKER.exec(line) ?? [];
    if (!open) {
      if (sign === '<') open = { markerLength: marker.length, all: line, part: 'ours', texts: { ours: '' } };
      else keep(line);
      if (open) labels.ours ??= label;
      continue;
    }
    open.all += line;
    const next = marker.length === open.markerLength ? NEXT_PARTS[open.part][sign] : undefined;
    if (!next) open.texts[open.part] += line;
    else if (next !== 'end') {
      open.part = next;
      open.texts[next] = '';
      labels[next] ??= label;
    } else {
      labels.theirs ??= label;
      for (const part of Object.keys(texts) as Part[]) texts[part] += open.texts[part] ?? '';
      hasBase &&= open.texts.base !== undefined;
      count++;
      open = null;
    }
  }
  if (count === 0) return null;
  keep(open?.all ?? '');
  const sideOf = (part: Part) => {
    const label = labels[part];
    return { name: label && label !== part ? `${part} (${label})` : part, content: texts[part] };
  };
  return { ours: sideOf('ours'), theirs: sideOf('theirs'), base: hasBase ? sideOf('base') : null };
}

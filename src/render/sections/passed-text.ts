import { withoutColor } from '../../compare/patches/patch-reader.ts';
import type { SectionSubject } from '../../compare/sections/section.ts';

/** Collects the text between patches, which arrives in pieces of any size, for the formats that cannot pass it on. */
export function passedText() {
  const pieces: Buffer[] = [];
  return {
    /** False if the section is no such text. */
    keeps(subject: SectionSubject | undefined): boolean {
      if (subject?.type === 'text') pieces.push(subject.bytes);
      return subject?.type === 'text';
    },
    isEmpty: () => pieces.length === 0,
    take: () => withoutColor(Buffer.concat(pieces.splice(0)).toString()),
  };
}

import type { StandIn } from '../../src/languages/profile.ts';
import { VOID } from './elements.ts';

const TAG_BEFORE_TEXT = new RegExp(
  String.raw`<(?:${VOID})(?![^\s/>])(?:"[^"]*"|'[^']*'|[^<>"']){0,1000}(?<!/)>(?=\s*[^\s<])`,
  'gi',
);

/**
 * The grammar puts the text after `<br>` or `<img>` inside that element. So it is shown `<br />` there. The blank keeps
 * the slash out of a value without quotes.
 */
export function closeVoidElements(text: string): StandIn[] {
  return Array.from(text.matchAll(TAG_BEFORE_TEXT)).flatMap(({ 0: tag, index }) => {
    const end = index + tag.length;
    return [
      { start: end - 1, end: end - 1, text: ' ' },
      { start: end - 1, end, text: '/>', kind: '">"' },
    ];
  });
}

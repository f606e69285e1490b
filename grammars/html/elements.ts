import type { SyntaxRules } from '../../src/languages/profile.ts';

/** Elements that are not laid out as part of a line of text. */
const BLOCK_LEVEL = [
  'html|head|body|title|meta|link|base|script|style|template|address|article|aside|blockquote|br|center|details',
  'dialog|dd|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|legend|li|main|menu|nav|ol|p',
  'pre|search|section|summary|ul|table|caption|colgroup|col|thead|tbody|tfoot|tr|td|th|option|optgroup|source|track',
  'param|area',
].join('|');
/** Boxes in a line, at whose inner edges white space is dropped. */
const INLINE_BLOCKS = 'button|select|video|audio|object|meter|progress';
/** Inline, but seldom part of a sentence. As statements they are matched whole when an element around them comes or goes. */
const CONTROLS = `${INLINE_BLOCKS}|input|textarea|label|picture|svg|canvas|iframe`;
export const VOID = 'area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr';

const STYLE = 'attribute:text(/^style\\s*=/i) > quoted_attribute_value';

/** HTML's handlers are code. In a component, the front end gives their values no children. */
export const HANDLER = 'attribute:text(/^on[a-z]+\\s*=/i) > quoted_attribute_value:has(attribute_value)';
const PLAIN_VALUE = `quoted_attribute_value:not(${STYLE}):not(${HANDLER})`;

/** A condition for the elements and tags with one of the names. */
export const tagged = (names: string, flags: 'i' | ''): string =>
  String.raw`:text(/^<\/?(?:${names})(?![^\s/>])/${flags})`;

/** What HTML shares with the languages that extend it. In those, `<Table>` is no `<table>`, so they give no flag. */
export function elementRules(flags: 'i' | '') {
  const named = (names: string) => tagged(names, flags);
  return {
    statements: [`element${named(`${BLOCK_LEVEL}|${CONTROLS}`)}`, 'script_element|style_element'],
    keys: ['attribute > attribute_name'],
    lists: ['start_tag|self_closing_tag'],

    comments: ['comment'],
    commentStyles: [
      // Conditional comments and server-side includes.
      ...['<!--[', '<!--#'].map((open) => ({ open, close: '-->', isDirective: true })),
      { open: '<!--', close: '-->' },
    ],
    strings: [PLAIN_VALUE, 'raw_text'],
    prose: ['attribute:text(/^class\\b/i) > quoted_attribute_value'],
    holes: ['start_tag|end_tag|self_closing_tag'],
    quoting: { interchangeable: 'without escapes', except: ['raw_text'] },
    markup: {
      elements: ['document|element|ERROR'],
      text: ['text|entity'],
      breaks: [
        'doctype|script_element|style_element',
        `element|erroneous_end_tag${named(BLOCK_LEVEL)}`,
        `start_tag|end_tag${named(`${BLOCK_LEVEL}|${INLINE_BLOCKS}`)}`,
      ],
    },
    verbatim: [
      `element${named('pre|textarea|listing|xmp')}`,
      'element:text(/^<[^<>]*white-space:\\s*(?:pre|break-spaces)/i)',
    ],

    lexing: {
      unparsed: [STYLE],
      token: String.raw`(?<optional>^["']|["']$|;(?=\s*["']$))|(?<string>"[^"]*"|'[^']*')(?!$)|(?<literal>[^\s:;,)"'(]+\(?)`,
    },

    kinds: { [`self_closing_tag${named(VOID)}`]: 'start_tag' },
    spelling: {
      [`self_closing_tag${named(VOID)} > "/>"`]: 'optional-slash',
      [PLAIN_VALUE]: 'optional-quotes',
    },
    labels: {
      'element|script_element|style_element': 'element',
      'start_tag|end_tag|self_closing_tag': 'tag',
      'start_tag|self_closing_tag > attribute': 'attribute',
    },
  } satisfies SyntaxRules;
}

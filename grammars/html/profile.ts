import type { Profile } from '../../src/languages/profile.ts';
import { css } from '../css/profile.ts';
import { ecmascript } from '../javascript/profile.ts';

/** Elements that are not laid out as part of a line of text. */
const BLOCK_LEVEL = [
  'html|head|body|title|meta|link|base|script|style|template|address|article|aside|blockquote|br|center|details',
  'dialog|dd|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|legend|li|main|menu|nav|ol|p',
  'pre|search|section|summary|ul|table|caption|colgroup|col|thead|tbody|tfoot|tr|td|th|option|optgroup|source|track',
  'param|area',
].join('|');
/** Boxes in a line, at whose inner edges white space is dropped. */
const INLINE_BLOCKS = 'button|select|video|audio|object|meter|progress';
const VOID = 'area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr';

const STYLE = 'attribute:text(/^style\\b/i) > quoted_attribute_value';

const HANDLER = 'attribute:text(/^on[a-z]+\\s*=/i) > quoted_attribute_value';

const tagged = (names: string) => String.raw`:text(/^<\/?(?:${names})(?![^\s/>])/i)`;
const script = (types: string) => String.raw`script_element:text(/^[^>]*\stype\s*=\s*["']?(?:${types})/i) > raw_text`;

export const html: Profile = {
  name: 'html',
  detect: { extensions: ['html', 'htm'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-html',
    version: '0.23.2',
    integrity: 'sha512-TN+l+7cCeLx9db/1RhRSqMAZO/266Oh2BHb8J8hMSSFLuzYvFTYP/UnD3S0mny5awzw05KzFNgu2vnwzN9wVJg==',
    file: 'tree-sitter-html.wasm',
  },
  embedded: [
    { in: 'style_element > raw_text', language: 'css' },
    { in: script('application\\/(?:ld\\+)?json|importmap'), language: 'json' },
    { in: script('module'), language: 'javascript' },
    { in: script('(?:text|application)\\/(?:javascript|babel)'), language: 'javascript', sharesNames: true },
    { in: `raw_text:not(${script('.')})`, language: 'javascript', sharesNames: true },
    { in: `${HANDLER} > attribute_value`, language: 'javascript', sharesNames: true, mayFail: true },
  ],
  enclosures: String.raw`<(script|style)\b[^]*?(?:</\1|$(?![^]))`,

  statements: [`element${tagged(BLOCK_LEVEL)}`, 'script_element|style_element'],
  keys: ['attribute > attribute_name'],
  lists: ['start_tag|self_closing_tag'],

  comments: ['comment'],
  commentStyles: [
    // Conditional comments and server-side includes.
    ...['<!--[', '<!--#'].map((open) => ({ open, close: '-->', isDirective: true })),
    { open: '<!--', close: '-->' },
  ],
  strings: [`quoted_attribute_value|raw_text:not(${STYLE}):not(${HANDLER})`, `${HANDLER} > attribute_value`],
  prose: ['attribute:text(/^class\\b/i) > quoted_attribute_value'],
  holes: ['start_tag|end_tag|self_closing_tag'],
  quoting: { interchangeable: 'without escapes', except: ['raw_text'] },
  markup: {
    elements: ['document|element|ERROR'],
    text: ['text|entity'],
    breaks: [
      'doctype|script_element|style_element',
      `element|erroneous_end_tag${tagged(BLOCK_LEVEL)}`,
      `start_tag|end_tag${tagged(`${BLOCK_LEVEL}|${INLINE_BLOCKS}`)}`,
    ],
  },
  verbatim: [
    `element${tagged('pre|textarea|listing|xmp')}`,
    'element:text(/^<[^<>]*white-space:\\s*(?:pre|break-spaces)/i)',
  ],

  lexing: {
    unparsed: [STYLE],
    token: String.raw`(?<optional>^["']|["']$|;(?=\s*["']$))|(?<string>"[^"]*"|'[^']*')(?!$)|(?<literal>[^\s:;,)"'(]+\(?)`,
  },
  // Browsers take these marks for text.
  obstacles: [String.raw`&(?![#a-zA-Z])|<(?![\w/!?])|>(?<=>[^<>"]*>)(?<!-->)|<\?xml .*\?>`],

  kinds: { [`self_closing_tag${tagged(VOID)}`]: 'start_tag' },
  spelling: {
    [`self_closing_tag${tagged(VOID)} > "/>"`]: 'optional-slash',
    // Frameworks tell `ngModel` from `ngmodel`, so a name in mixed case keeps it, unless it is an event's.
    'tag_name|attribute_name:text(/^(?:[a-z\\d-]+|[A-Z\\d-]+|on[A-Z]\\w+|[A-Z][a-z]+)$/)': 'any-case',
    [`quoted_attribute_value:not(${STYLE}):not(${HANDLER})`]: 'optional-quotes',
    [`${HANDLER} > **:not(attribute_value)`]: 'any-quote',
  },
  keywordsInAnyCase: true,

  labels: {
    'element|script_element|style_element': 'element',
    'start_tag|end_tag|self_closing_tag': 'tag',
    'start_tag|self_closing_tag > attribute': 'attribute',
    ...css.labels,
    ...ecmascript.labels,
  },
};

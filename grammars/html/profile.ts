import type { Profile } from '../../src/languages/profile.ts';
import { elementRules, HANDLER } from './elements.ts';
import { closeVoidElements } from './void-elements.ts';

const script = (types: string) => String.raw`script_element:text(/^[^>]*\stype\s*=\s*["']?(?:${types})/i) > raw_text`;

const shared = elementRules('i');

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

  ...shared,
  strings: [...shared.strings, `${HANDLER} > attribute_value`],
  // Browsers take these marks for text.
  obstacles: [String.raw`&(?![#a-zA-Z])|<(?![\w/!?])|>(?<=>[^<>"]*>)(?<!-->)|<\?xml .*\?>`],
  preprocess: closeVoidElements,

  spelling: {
    ...shared.spelling,
    // Frameworks tell `ngModel` from `ngmodel`, so a name in mixed case keeps it, unless it is an event's.
    'tag_name|attribute_name:text(/^(?:[a-z\\d-]+|[A-Z\\d-]+|on[A-Z]\\w+|[A-Z][a-z]+)$/)': 'any-case',
    [`${HANDLER} > **:not(attribute_value)`]: 'any-quote',
  },
  keywordsInAnyCase: true,
};

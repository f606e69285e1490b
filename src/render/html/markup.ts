import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { assetPath } from '../../system/assets.ts';
import { visible } from '../../text/visible.ts';

/** Markup that is safe as it stands. Only `html` makes it, so users' text cannot be taken for it. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

export type HtmlContent = Markup | string | number | false | null | undefined | readonly HtmlContent[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function sourceOf(content: HtmlContent): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string') return visible(content).replace(/[&<>"]/g, (character) => ENTITIES[character]);
  if (typeof content === 'number') return String(content);
  return content ? content.map(sourceOf).join('') : '';
}

/** A template whose values are escaped unless they are markup. Attributes go in double quotes. */
export function html(parts: TemplateStringsArray, ...values: HtmlContent[]): Markup {
  let source = parts[0];
  for (const [nth, value] of values.entries()) source += sourceOf(value) + parts[nth + 1];
  return new Markup(source);
}

/**
 * Compresses markup into an attribute's value, for the page's script to unpack on demand. Until then the browser builds
 * no elements.
 */
export const packed = (content: HtmlContent): string => deflateSync(sourceOf(content)).toString('base64');

/** Text that is displayed as `shown`, and that gives `text` when it is copied. */
export function standIn(text: string, shown: string, className = ''): HtmlContent {
  if (text === shown && visible(text) === text) return text;
  const inAscii = JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return html`<span${className && html` class="${className}"`} data-text="${inAscii}">${shown}</span>`;
}

/** Users' code. Control characters are displayed as pictures, and copied as they are. */
export const code = (text: string): HtmlContent => standIn(text, text);

const asset = (name: string): string => readFileSync(assetPath('pages', name), 'utf8');

/** A whole page, with the style and script of that name. Its policy lets it load nothing and run no other script. */
export function page(name: 'diff' | 'blame', title: string, body: Markup): string {
  const script = asset(`${name}.js`);
  const scriptHash = createHash('sha256').update(script.replaceAll('\r\n', '\n')).digest('base64');
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(asset(`${name}.css`))}</style>
</head>
<body>
${body}
<script type="module">${new Markup(script)}</script>
</body>
</html>
`.source;
}

import { blank } from '../../../src/text/characters.ts';
import type { Directive, Tokens } from './tokens.ts';

const CONDITIONAL = /^#\s*(if|ifn?def|elif|elifn?def|else|endif)\b/;
const NEVER_TRUE = /^#\s*if\s+0\b/;

/** What precedes the text that the grammars take as one leaf. */
const HEAD = /^#\s*(?:define\s+\w+(?:\([^)]*\))?|(?!include)\w+)(?:\s|\\\n)*/;
const NAMED_VARIADIC = /(?<=^#\s*define\s+\w+\([^)]*\w\s*)\.\.\./;
const PIECE = /\/\*[\s\S]*?(?:\*\/|$)|\/\/[\s\S]*|"(?:[^"\\\n]|\\[\s\S])*"?|\S/g;

const DEPTH_CHANGES: Readonly<Record<string, number>> = { '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 };
const ENDINGS = new Set([';', '}', ',', ':', 'else']);

/**
 * A conditional may cut through any construct, so the parser reads the code of all branches as if they followed each
 * other. That fails where each has its own start for one construct, as `if (a) {` and `if (b) {`. Then only the first
 * is read.
 */
export function hideAlternatives(tokens: Tokens): void {
  let isDropped: Uint8Array | undefined;
  const open: { head: Directive; isTaken: boolean }[] = [];
  for (const directive of tokens.directives) {
    const name = CONDITIONAL.exec(directive.text)?.[1];
    if (!name) continue;
    const branch = name.startsWith('if') ? undefined : open.pop();
    let isTaken = branch?.isTaken ?? false;
    if (branch) {
      const [from, to] = [branch.head.before, directive.before];
      const isUnwanted = isTaken || NEVER_TRUE.test(branch.head.text);
      if ((isUnwanted || name !== 'endif') && from < to && (isTaken || isFragment(tokens, from, to, isDropped))) {
        if (isUnwanted) isDropped = (isDropped ?? new Uint8Array(tokens.text.length)).fill(1, from, to);
        else isTaken = true;
      }
    }
    if (name !== 'endif') open.push({ head: directive, isTaken });
  }
  if (isDropped) tokens.drop(isDropped);
}

/** Whether the code could not follow other code of its kind. */
function isFragment({ text }: Tokens, from: number, to: number, isDropped?: Uint8Array): boolean {
  if (text[from] === 'else' || text[from - 1] === 'do') return true;
  let depth = 0;
  for (let at = from; at < to; at++)
    if (text[at].length === 1 && !isDropped?.[at]) depth += DEPTH_CHANGES[text[at]] ?? 0;
  return depth !== 0 || !ENDINGS.has(text[to - 1]);
}

/** The grammars take a directive only where a statement could start. `statementStarts` has a 1 for each such token. */
export function readDirectives(tokens: Tokens, statementStarts: Uint8Array): void {
  for (const { start, text, before } of tokens.directives) {
    const standIn = (from: number, to: number, seen: string) =>
      tokens.standIns.push({ start: start + from, end: start + to, text: seen });
    const end = endOfCode(text);
    if (end === 1 || !statementStarts[before] || CONDITIONAL.test(text)) {
      standIn(0, end, blank(text.slice(0, end)));
      continue;
    }
    const head = HEAD.exec(text)?.[0] ?? text;
    const dots = head.includes('...') ? head.search(NAMED_VARIADIC) : -1;
    if (dots >= 0) standIn(dots, dots + 3, '   ');
    // The grammars end a macro's body at its first comment, and read on past a slash at the end of the line.
    if (end > head.length && /\/\*|\/$/.test(text.slice(head.length, end))) standIn(head.length, end, 'x');
    // They miss the end of the line if blanks follow the name or a comment.
    const trimmed = text.trimEnd();
    if (trimmed !== text && !trimmed.endsWith('\\')) standIn(trimmed.length, text.length, '\n');
    if (start + text.length === tokens.source.length) standIn(text.length, text.length, '\n');
  }
}

/** Where the comments at the end of a directive start. */
function endOfCode(directive: string): number {
  if (!directive.includes('/')) return directive.trimEnd().length;
  let end = 0;
  for (const { 0: piece, index } of directive.matchAll(PIECE)) if (!/^\/[/*]/.test(piece)) end = index + piece.length;
  return end;
}

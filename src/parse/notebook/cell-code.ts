import type { EmbeddedCode } from '../../syntax/embedded-code.ts';

/** Under these, the rest of a cell is still Python. Under any other, such as `%%bash`, it is not. */
const OTHER_LANGUAGE = /^\s*%%(?!(?:time|timeit|capture|prun|debug|memit)\b)/;

const COMMAND = [
  String.raw`(?:%%?[a-zA-Z]|![^=\n]|\?|(?:pip|conda|cd|ls) +[^\s=(])(?:\\\n|.)*`,
  String.raw`[\w.*]+\?\??$`,
].join('|');

/** What IPython takes out before Python sees it: `%time f()`, `!ls`, `len?`, and the value in `files = !ls`. */
const COMMANDS = new RegExp(String.raw`^([ \t]*(?:[\w, ]+= *(?=[!%]))?)(${COMMAND})`, 'gm');

/** How the source of a cell is parsed. */
export function codeOfCell(type: string, kernel: string, text: string): Omit<EmbeddedCode, 'node' | 'offsets'> {
  const whole = { text, from: 0, to: text.length, mayBeText: true };
  if (type !== 'code') return { ...whole, language: type === 'raw' ? 'text' : 'markdown' };
  if (OTHER_LANGUAGE.test(text)) return { ...whole, language: 'text' };
  if (!/^i?python\d?$/i.test(kernel)) return { ...whole, language: kernel, sharesNames: true };
  const commands: number[] = [];
  const python = text.replace(COMMANDS, (_, before: string, command: string, at: number) => {
    commands.push(at + before.length);
    return before + 'x'.repeat(command.trimEnd().length) + command.slice(command.trimEnd().length);
  });
  return { ...whole, language: 'python', text: python, commands, sharesNames: true };
}

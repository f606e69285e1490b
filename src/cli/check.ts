import { Trouble } from '../errors/trouble.ts';
import type { CheckedFile, SyntaxOptions, Workspace } from '../index.ts';
import { visible } from '../text/visible.ts';
import { counted, grouped } from '../text/wording.ts';
import { writeOutput } from './output.ts';
import { TROUBLE_STATUS } from './run-command.ts';
import { warn } from './sdiff-present.ts';
import { canShowStatusLine, writeStatusLine } from './status-line.ts';

/** After this many, a file's errors mostly follow from the earlier ones. */
const ERRORS_SHOWN = 20;
const SLOWEST_SHOWN = 5;

type Parsed = Extract<CheckedFile, { outcome: 'parsed' }>;

const WHY_LEFT_OUT = {
  binary: 'is binary, and left out',
  'no grammar': 'no grammar applies; choose one with --language or --grammar',
};

/** `sdiff --check`: prints the syntax errors of files and folders as it finds them, and gives the exit status. */
export async function checkPaths(
  workspace: Workspace,
  paths: readonly string[],
  options: SyntaxOptions,
): Promise<number> {
  const parsed: Parsed[] = [];
  let [skipped, hadTrouble] = [0, false];
  const files = workspace.checkSyntax(paths, {
    ...options,
    onProgress: ({ share, path }) => showProgress(`${Math.floor(100 * share)}% ${path}`),
    warn: (message) => {
      showProgress('');
      warn(message);
    },
  });
  try {
    for await (const file of files) {
      showProgress('');
      if (file.outcome === 'parsed') {
        parsed.push(file);
        await writeOutput(
          errorsOf(file)
            .map((line) => `${visible(line)}\n`)
            .join(''),
        );
      } else if (file.outcome === 'unreadable') {
        warn(file.message);
        hadTrouble = true;
      } else {
        const isNamed = paths.includes(file.path);
        if (isNamed) warn(`${file.path}: ${WHY_LEFT_OUT[file.outcome]}`);
        // No option would have a binary file parsed, and a pattern such as `examples/*` may well bring one in.
        if (isNamed && file.outcome === 'no grammar') hadTrouble = true;
        else skipped++;
      }
    }
  } finally {
    showProgress('');
  }
  if (!parsed.length && !hadTrouble) throw new Trouble('found no text file that has a grammar');
  await writeOutput(summaryOf(parsed, skipped));
  if (hadTrouble) return TROUBLE_STATUS;
  return parsed.every(isSound) ? 0 : 1;
}

const isSound = ({ errors, fallback }: Parsed): boolean => errors.length === 0 && !fallback;

function errorsOf({ path, errors, fallback }: Parsed): string[] {
  if (!errors.length) return fallback ? [`${path}: ${fallback}`] : [];
  const lines = errors
    .slice(0, ERRORS_SHOWN)
    .map(({ line, column, message }) => `${path}:${line}:${column}: ${message}`);
  const more = errors.length - ERRORS_SHOWN;
  return more > 0 ? [...lines, `${path}: ${counted(more, 'more error')}`] : lines;
}

function summaryOf(parsed: readonly Parsed[], skipped: number): string {
  const slowest = parsed.toSorted((one, other) => other.milliseconds - one.milliseconds).slice(0, SLOWEST_SHOWN);
  const rows = slowest.map(({ path, lines, milliseconds }) => {
    return `${grouped(Math.round(milliseconds)).padStart(8)} ms  ${visible(path)} (${counted(lines, 'line')})\n`;
  });
  const counts = [
    `${grouped(parsed.filter(isSound).length)} of ${counted(parsed.length, 'file')} parsed without errors`,
    skipped && `${counted(skipped, 'file')} with no grammar left out`,
  ];
  return `${parsed.length > 1 ? `Slowest:\n${rows.join('')}` : ''}${counts.filter(Boolean).join('; ')}\n`;
}

function showProgress(line: string): void {
  if (canShowStatusLine()) writeStatusLine(line);
}

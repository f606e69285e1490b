import { isUtf8 } from 'node:buffer';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { messageOf, Trouble } from '../errors/trouble.ts';
import { decode } from '../text/source.ts';
import { decodeWindows1252 } from '../text/windows-1252.ts';
import type { Config } from './config.ts';
import { type Attributes, type Entry, isRegularFile, type Repository } from './repository.ts';

/** What a file's `diff` attribute, and the settings that it names, say of how to compare it. */
export interface DiffDriver {
  /** Undefined where the content decides. */
  readonly binary?: boolean;
  /** A shell command that takes the path of a file and prints it as text. */
  readonly textconv?: string;
}

export function driverOf(config: Config, attribute: Attributes[string] | undefined): DiffDriver {
  if (typeof attribute === 'boolean') return { binary: !attribute };
  const name = attribute ?? 'default';
  return { binary: config.flag(`diff.${name}.binary`), textconv: config.get(`diff.${name}.textconv`) || undefined };
}

/** Whether `textOf` may give anything but the content itself. */
export const converts = ({ binary, textconv }: DiffDriver): boolean => textconv !== undefined || binary === false;

/**
 * The text that stands for a file in a diff or a blame: what its textconv prints, or else its content. `content` is the
 * file as git stores it. Where the driver insists on text, a NUL becomes `␀`, since it would make the file binary.
 */
export async function textOf(
  repository: Repository,
  driver: DiffDriver,
  file: Entry,
  content: Buffer,
): Promise<Buffer> {
  if (!converts(driver) || !isRegularFile(file.mode)) return content;
  const text = driver.textconv ? await converted(repository, driver.textconv, file, content) : content;
  if (!text.includes(0) || decode(file.path, text)) return text;
  return Buffer.from((isUtf8(text) ? text.toString() : decodeWindows1252(text)).replaceAll('\0', '␀'));
}

/** Conversions run one at a time, as in git: a change of a thousand files must not start a thousand processes. */
let lastConversion: Promise<unknown> = Promise.resolve();

function converted(repository: Repository, command: string, file: Entry, content: Buffer): Promise<Buffer> {
  const conversion = lastConversion.then(() => convert(repository, command, file, content));
  lastConversion = conversion.catch(() => {});
  return conversion.catch((error) => {
    throw new Trouble(`${file.path}: its textconv failed (${messageOf(error)}); --no-textconv leaves it out`);
  });
}

/** The command expects a file as the work tree would have it: decrypted, say, or fetched from LFS. */
async function convert(repository: Repository, command: string, file: Entry, content: Buffer): Promise<Buffer> {
  const { workTree, nullId } = repository;
  const isStored = file.id !== nullId;
  if (isStored && repository.run) return repository.run(['cat-file', '--textconv', `--path=${file.path}`, file.id]);
  if (!isStored && workTree && (await repository.readWorkTree(file.path))?.equals(content))
    return runTextconv(command, `./${file.path}`, workTree);
  const folder = mkdtempSync(join(tmpdir(), 'sdiff-'));
  try {
    const copy = join(folder, basename(file.path));
    writeFileSync(copy, content);
    return await runTextconv(command, copy, workTree ?? undefined);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function runTextconv(command: string, file: string, cwd: string | undefined): Promise<Buffer> {
  const { execFile } = await import('node:child_process');
  const options = { cwd, encoding: 'buffer', maxBuffer: Number.POSITIVE_INFINITY } as const;
  return new Promise((resolve, reject) => {
    const child = execFile('sh', ['-c', `${command} "$@"`, command, file], options, (error, output, complaint) => {
      if (error) reject(new Trouble(complaint.toString().trim().split('\n')[0] || `status ${error.code}`));
      else resolve(output);
    });
    child.stdin?.end();
  });
}

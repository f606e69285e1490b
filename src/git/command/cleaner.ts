import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { encodeName } from '../../text/file-names.ts';
import type { Repository } from '../repository.ts';
import { blobId, keepsCarriageReturns, withoutCarriageReturns } from '../work-tree.ts';
import { Batch } from './batch.ts';
import { runGit } from './run.ts';

/**
 * Gives files as git would store them, without writing to the repository. Git tells only the id of the result, but
 * that is nearly always the id of the file itself, or of the file with other line ends.
 */
export class Cleaner {
  readonly #root: string;
  readonly #env: NodeJS.ProcessEnv;
  readonly #ids: Batch;

  constructor(
    private readonly repository: Repository,
    folder: string,
  ) {
    // Git runs at the root, from where paths count. The variables count from the user's folder.
    this.#root = repository.workTree ?? folder;
    const [GIT_DIR, GIT_WORK_TREE] = [process.env.GIT_DIR, process.env.GIT_WORK_TREE].map(
      (path) => path && resolve(folder, path),
    );
    this.#env = { GIT_DIR, GIT_WORK_TREE };
    this.#ids = new Batch(this.#root, ['hash-object', '--stdin-paths'], { env: this.#env });
  }

  /** `isOnDisk` says that the content is what the work tree holds at that path. */
  async clean(path: string, content: Buffer, isOnDisk: boolean): Promise<Buffer> {
    const id = isOnDisk ? (await this.#ids.ask(quoted(path))).header : await this.#hash(path, content);
    if (id === blobId(this.repository, content)) return content;
    const converted = withoutCarriageReturns(content);
    // `git hash-object` does not look at the index.
    if (id === blobId(this.repository, converted))
      return (await keepsCarriageReturns(this.repository, path)) ? content : converted;

    const objects = mkdtempSync(join(tmpdir(), 'sdiff-'));
    try {
      const env = { ...this.#env, GIT_OBJECT_DIRECTORY: objects };
      const filtered = await this.#hash(path, content, env);
      return await runGit(this.#root, ['cat-file', 'blob', filtered], { env });
    } finally {
      rmSync(objects, { recursive: true, force: true });
    }
  }

  close(): void {
    this.#ids.close();
  }

  /** Writes the blob too, if `scratch` says where. */
  async #hash(path: string, input: Buffer, scratch?: NodeJS.ProcessEnv): Promise<string> {
    const args = ['hash-object', '--stdin', `--path=${path}`, ...(scratch ? ['-w'] : [])];
    const output = await runGit(this.#root, args, { input, env: scratch ?? this.#env });
    return output.toString().trim();
  }
}

/** Every byte in octal, which git reads in a line whatever the name holds. */
const quoted = (path: string) =>
  `"${Array.from(encodeName(path), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;

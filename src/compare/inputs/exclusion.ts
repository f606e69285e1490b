import { GIT_GLOBS } from '../../text/file-names.ts';

/**
 * Tells the paths that `--exclude` leaves out. As in `.gitignore`, a glob with no slash but at its end is for a name at
 * any depth, and a folder takes all that is in it. The path of a folder ends in `/`.
 */
export async function exclusionOf(globs: readonly string[] = []): Promise<(path: string) => boolean> {
  const pathGlobs = globs.flatMap(pathGlobsOf);
  if (pathGlobs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch(pathGlobs, { ...GIT_GLOBS, flags: 's' });
  // A folder is left out if a file of any name in it would be.
  return (path) => matches(path.endsWith('/') ? `${path}\0` : path);
}

/** Globs for whole paths from the root, which both picomatch and git's pathspecs read. */
export function pathGlobsOf(glob: string): string[] {
  const name = glob.replace(/^\.?\/+|\/+$/g, '');
  if (name === '') return [];
  const fromRoot = /\/./.test(glob) ? name : `**/${name}`;
  return glob.endsWith('/') ? [`${fromRoot}/**/*`] : [fromRoot, `${fromRoot}/**/*`];
}

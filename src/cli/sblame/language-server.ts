import { Trouble } from '../../index.ts';
import { serve } from '../../lsp/server.ts';
import { readingOptions } from '../options/shared.ts';
import type { SblameLine } from './request.ts';

export function runServer({ options, operands, afterDashes }: SblameLine): Promise<number> {
  if (operands.length || afterDashes?.length)
    throw new Trouble('--lsp takes no file or revision: the editor names the files');
  return serve(process.stdin, process.stdout, {
    workspace: { ...readingOptions(options), cache: !options['no-cache'], threads: options.threads },
    document: {
      copies: options.C?.length ?? 0,
      firstParent: options['first-parent'],
      root: options.root,
      ignoreRevs: options['ignore-rev'],
      ignoreRevsFiles: options['ignore-revs-file'],
    },
  });
}

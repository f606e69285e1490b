import { Workspace } from '../index.ts';

/** Runs a command on the workspace of the current folder. */
export async function withWorkspace<Result>(use: (workspace: Workspace) => Promise<Result>): Promise<Result> {
  const workspace = new Workspace();
  try {
    return await use(workspace);
  } finally {
    workspace.close();
  }
}

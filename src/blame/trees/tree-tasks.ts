import { declaresBoth } from './declarations.ts';
import { matchFiles } from './match-files.ts';

/** The work of a step that needs trees. Each task takes versions of files and gives plain data, so any thread can do it. */
export const TREE_TASKS = { matchFiles, declaresBoth };

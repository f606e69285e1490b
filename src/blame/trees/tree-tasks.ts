import { compareFiles } from './compare-files.ts';
import { declaresBoth } from './declarations.ts';

/** The work of a step that needs trees. Each task takes versions of files and gives plain data, so any thread can do it. */
export const TREE_TASKS = { compareFiles, declaresBoth };

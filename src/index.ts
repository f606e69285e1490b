export type * from './blame/documents/api.ts';
export type {
  BlameFileOptions,
  BlameVersionsOptions,
  ChangeOptions,
  LogOptions,
  Progress,
  Version,
} from './blame/options.ts';
export type * from './blame/report.ts';
export type { DiffOptions } from './compare/options.ts';
export type * from './compare/report.ts';
export { Trouble } from './errors/trouble.ts';
export { DIFF_FORMATS, HIDEABLE_KINDS } from './render/diff/options.ts';
export type { Chunk, Screen } from './render/terminal/screen.ts';
export type { Content, Span } from './text/source.ts';
export type * from './workspace/options.ts';
export type * from './workspace/results.ts';
export {
  blameChange,
  blameFile,
  blameVersions,
  diffFiles,
  diffPaths,
  diffTexts,
  logLines,
} from './workspace/shortcuts.ts';
export { Workspace } from './workspace/workspace.ts';

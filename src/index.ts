export { type Content, type DiffOptions, diffFiles, diffPaths, diffTexts } from './compare/diff.ts';
export type { DiffReport, EditReport, FileReport } from './compare/report.ts';
export type { Span } from './text/source.ts';
export { Trouble } from './text/trouble.ts';

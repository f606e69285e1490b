export { blameChange, blameFile, blameVersions, logLines } from './blame/library.ts';
export type { BlameFileOptions, BlameVersionsOptions, ChangeOptions, LogOptions, Version } from './blame/options.ts';
export type {
  BlameReport,
  ChangeReport,
  CommitReport,
  HistoryEntry,
  LogReport,
  RangeReport,
  TouchedAuthor,
  TouchedReport,
} from './blame/report.ts';
export { type Content, type DiffOptions, diffFiles, diffPaths, diffTexts } from './compare/diff.ts';
export type { ColumnChange, DiffReport, DuplicateReport, EditReport, FileReport } from './compare/report.ts';
export { Trouble } from './errors/trouble.ts';
export type { Span } from './text/source.ts';

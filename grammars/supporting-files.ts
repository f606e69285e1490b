/** The paths of tests and of documentation, by the customs of the common languages. */
export const SUPPORTING_FILES: readonly RegExp[] = [
  /(^|\/)(tests?|__tests__|__snapshots__|specs?|testdata|testing|e2e)\//i,
  /(^|\/)test[-_][^/]*$/,
  /[-_.](tests?|spec)\.\w+$/,
  /[a-z](Tests?|Spec)\.\w+$/,
  /(^|\/)(docs?|documentation|changelog\.d|\.changeset)\//i,
  /(^|\/)(NEWS|CHANGE(S|LOG)|ChangeLog|HISTORY|README|AUTHORS|CONTRIBUTORS)(\.\w+)?$/,
  /\.(md|rst|adoc)$/,
];

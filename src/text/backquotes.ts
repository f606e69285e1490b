/** The backquotes that enclose the text as code in Markdown: at least `shortest`, and more than any run of them in it. */
export const fenceFor = (text: string, shortest: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));

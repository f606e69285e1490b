import { expect } from 'vitest';
import { blameFile } from '../../src/index.ts';
import { makeRepository } from '../support/repository.js';

export const AREA = `def area(shape, scale):
    width = shape.right - shape.left
    height = shape.bottom - shape.top
    if width < 0 or height < 0:
        raise ValueError("inside out")
    return width * height * scale ** 2
`;

export const PARSE = `def parse(stream, limit):
    fields = [line.strip().split(":") for line in stream]
    table = {key: value for key, value in fields[:limit]}
    return Settings(table, source=stream.name)
`;

export const RETRY = `def retry(action, attempts):
    for attempt in range(attempts):
        try:
            return action()
        except TimeoutError:
            time.sleep(backoff(attempt, ceiling=30))
`;

/** The text with `«Author|…»` around all that the first author does not own. White space is never marked at an end. */
export function marked(report, text, first = 'User1') {
  const pieces = [];
  for (const { start, end, commit } of report.ranges) {
    const { author } = report.commits[commit];
    if (pieces.at(-1)?.author === author) pieces.at(-1).text += text.slice(start, end);
    else pieces.push({ author, text: text.slice(start, end) });
  }
  return pieces.map((piece) => (piece.author === first ? piece.text : mark(piece.author, piece.text))).join('');
}

export const mark = (author, text) => text.replace(/\S(.*\S)?/s, (ink) => `«${author}|${ink}»`);

export const unmarked = (text) => text.replace(/«[^|]+\||»/g, '');

/** Builds the commits, of which the last to hold the file has its owners marked, and checks them. */
export async function expectOwners(path, commits, options = {}) {
  const plain = (files = {}) => Object.entries(files).map(([name, text]) => [name, text && unmarked(text)]);
  const repository = makeRepository(commits.map((each) => ({ ...each, files: Object.fromEntries(plain(each.files)) })));
  const expected = commits.findLast((commit) => commit.files?.[path]).files[path];
  const report = await blameFile(path, { cwd: repository.folder, ...options });
  expect(marked(report, unmarked(expected))).toBe(expected);
  return { ...repository, report };
}

export const versionsOf = (path, texts) => texts.map((text) => ({ files: { [path]: text } }));

export const expectVersions = (path, texts, options) => expectOwners(path, versionsOf(path, texts), options);

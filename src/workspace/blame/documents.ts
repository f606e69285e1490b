import type { BlameDocument } from '../../blame/documents/api.ts';
import { OpenDocument } from '../../blame/documents/document.ts';
import { Documents } from '../../blame/documents/documents.ts';
import { cached } from '../../collections/cached.ts';
import type { DocumentOptions } from '../options.ts';
import type { Session } from '../session.ts';

/** For each workspace, by the options. Documents that were opened with the same ones share their work. */
const shared = new WeakMap<Session, Map<string, Documents>>();

export function openDocument(
  session: Session,
  path: string,
  text: string,
  { signal, ...options }: DocumentOptions,
): Promise<BlameDocument> {
  return session.ask({ signal }, async (question) => {
    const repository = await question.repository();
    const byOptions = cached(shared, session, () => new Map());
    const share = () => new Documents(repository, session.optionsUntilClosed(options));
    return OpenDocument.open(cached(byOptions, JSON.stringify(options), share), path, text);
  });
}

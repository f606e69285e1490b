/** In tokens before a failure: where the wrong turn is looked for, first nearby and then further back. */
const SEARCH_DISTANCES = [8, 64, 512];
/** Each try starts from the top of the file, so many would cost more than one parse with context everywhere. */
const MAX_TRIES = 24;

/**
 * Which of a parser's decisions use their context, the enclosing rules (ANTLR's full LL mode). That can be a hundred
 * times slower, and few decisions need it. So a parse starts with none. Where it fails, it is tried again with context
 * for the tokens just before that place, and a decision that then comes out otherwise uses context from there on.
 * A parse that succeeds is the one that context everywhere would give.
 */
export class ContextPolicy {
  readonly #decisions = new Set<number>();
  #failure = -1;
  #distance = 0;
  #tries = 0;

  usesContext(decision: number, token: number): boolean {
    const distance = this.#failure - token;
    return this.#decisions.has(decision) || (distance >= 0 && distance <= this.#distance);
  }

  extendTo(decision: number): void {
    this.#decisions.add(decision);
  }

  /** Returns whether another try is worth it. */
  widenAfterFailure(token: number): boolean {
    const searched = token > this.#failure ? 0 : this.#distance;
    const distance = SEARCH_DISTANCES.find((each) => each > searched);
    if (distance === undefined || ++this.#tries > MAX_TRIES) return false;
    this.#failure = Math.max(this.#failure, token);
    this.#distance = distance;
    return true;
  }
}

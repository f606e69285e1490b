/** Real chains of imports, types and bases are far shorter. The bound protects the stack. */
const MAX_DEPTH = 60;

/**
 * A cache for lookups that recurse. A lookup that reaches itself, as that of the type of `a` in `a = a.next` does, gets
 * undefined there. So does one that is nested too deeply.
 */
export class RecursiveCache<Question, Answer> {
  readonly #answers = new Map<Question, Answer | undefined>();
  #depth = 0;

  get(question: Question, find: () => Answer | undefined): Answer | undefined {
    if (this.#answers.has(question) || this.#depth === MAX_DEPTH) return this.#answers.get(question);
    this.#answers.set(question, undefined);
    this.#depth++;
    const answer = find();
    this.#depth--;
    this.#answers.set(question, answer);
    return answer;
  }
}

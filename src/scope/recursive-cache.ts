/** Real chains of imports, types and bases are far shorter. The bound protects the stack. */
const MAX_DEPTH = 60;

/**
 * Remembers the answers to questions that lead to further questions. One that leads back to itself, as the type of `a`
 * in `a = a.next` does, gets no answer there. Neither does one that lies too deep.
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

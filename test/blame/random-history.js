/*
 * Random histories of a JavaScript project in which every token carries the name of the commit that wrote it.
 * New code gets names and numbers that no other has, so that each history has one true reading.
 */

const VERBS = ['load', 'scale', 'merge', 'clamp', 'round', 'fetch', 'store', 'split'];
const STYLES = [
  { indent: '  ', quote: "'", semicolons: true, wraps: false },
  { indent: '\t', quote: '"', semicolons: false, wraps: false },
  { indent: '    ', quote: '"', semicolons: true, wraps: true },
];

export class RandomHistory {
  /** As `makeRepository` takes them. Each is its own author. */
  commits = [];
  #serial = 0;
  #author;

  /** `next(n)` gives a whole number below n. `size` is the number of functions in each of the first two files. */
  constructor(next, size = 3) {
    this.size = size;
    this.next = next;
  }

  /** Builds the history, and gives each of its last files with the owner of every character that has a certain one. */
  build(length) {
    let state = this.#commit({ files: [] }, [], (files) => {
      for (const _ of [1, 2])
        files.push({
          path: this.#path(),
          style: STYLES[0],
          functions: Array.from({ length: this.size }, () => this.#function()),
        });
    });
    while (this.commits.length < length)
      state = this.next(4) ? this.#step(state, () => true, true) : this.#branch(state);
    return state.files.map((file) => ({ path: file.path, ...render(file) }));
  }

  /** One side edits some functions; the other edits the rest, and is free to rearrange them all. */
  #branch(base) {
    const taken = new Set(functionsOf(base.files).flatMap(({ id }) => (this.next(2) ? [id] : [])));
    let [main, side] = [base, base];
    for (let count = 1 + this.next(3); count > 0; count--) {
      side = this.#step(side, ({ id }) => taken.has(id), false);
      main = this.#step(main, ({ id }) => !taken.has(id), true);
    }
    const edited = new Map(functionsOf(side.files).map((each) => [each.id, each]));
    return this.#commit(main, this.next(2) ? [main, side] : [side, main], (files) => {
      for (const file of files)
        file.functions = file.functions.map((each) => (taken.has(each.id) ? edited.get(each.id) : each));
    });
  }

  #step(state, mayEdit, mayRearrange) {
    return this.#commit(state, [state], (files) => {
      const editable = functionsOf(files).filter(mayEdit);
      if (editable.length && this.next(3)) this.#edit(this.#pick(editable));
      if (this.next(4) === 0) this.#pick(files).style = this.#pick(STYLES);
      if (mayRearrange && this.next(2)) this.#rearrange(files);
    });
  }

  #commit(state, parents, change) {
    const name = `c${this.commits.length + 1}`;
    this.#author = name;
    const files = structuredClone(state.files);
    change(files);
    const gone = (parents[0]?.files ?? []).map((file) => [file.path, null]);
    const contents = Object.fromEntries([...gone, ...files.map((file) => [file.path, render(file).text])]);
    this.commits.push({ name, author: name, parents: parents.map((parent) => parent.name), files: contents });
    return { name, files };
  }

  #edit(target) {
    const { body, comment } = target;
    const edits = [
      () => Object.assign(this.#pick(body), { number: this.#number() }),
      () => Object.assign(this.#pick(body), { label: this.#word('label') }),
      () => body.splice(this.next(body.length + 1), 0, this.#statement()),
      () => body.length > 2 && body.splice(this.next(body.length), 1),
      () => body.push(body.shift()),
      () => comment.splice(this.next(comment.length), 1, this.#word('word')),
      () => Object.assign(target, { parameter: this.#word('input') }),
    ];
    this.#pick(edits)();
  }

  #rearrange(files) {
    const [from, to] = [this.#pick(files), this.#pick(files)];
    const take = () => from.functions.splice(this.next(from.functions.length), 1);
    const put = (functions) => to.functions.splice(this.next(to.functions.length + 1), 0, ...functions);
    const changes = [
      () => from.functions.length > 1 && put(take()),
      () =>
        from.functions.length > 1 && files.push({ path: this.#path(), style: this.#pick(STYLES), functions: take() }),
      () => from !== to && put(files.splice(files.indexOf(from), 1)[0].functions),
      () => from.functions.reverse(),
      () => put([this.#function()]),
      () => Object.assign(from, { path: this.#path() }),
    ];
    this.#pick(changes)();
  }

  #function() {
    return {
      id: this.#serial++,
      by: this.#author,
      name: this.#word('task'),
      parameter: this.#word('input'),
      comment: Array.from({ length: 6 }, () => this.#word('word')),
      body: [1, 2, 3].map(() => this.#statement()),
    };
  }

  #statement() {
    const [name, callee] = [this.#word('value'), this.#word(this.#pick(VERBS))];
    return { by: this.#author, name, callee, number: this.#number(), label: this.#word('label') };
  }

  #word = (stem) => ({ text: `${stem}${this.#serial++}`, by: this.#author });
  #number = () => this.#word('1');
  #path = () => `${this.#pick(['', 'lib/'])}part${this.#serial++}.js`;
  #pick = (items) => items[this.next(items.length)];
}

const functionsOf = (files) => files.flatMap((file) => file.functions);

/** White space and the tokens that a formatter adds get no owner here. */
function render({ style: { indent, quote, semicolons, wraps }, functions }) {
  let text = '';
  const owners = [];
  const write = (by, ...parts) => {
    for (const part of parts) {
      const piece = part.text ?? part;
      text += piece;
      for (const character of piece) owners.push(/\s/.test(character) ? undefined : (part.by ?? by));
    }
  };
  const loose = (piece) => write(undefined, piece);
  const gap = wraps ? `\n${indent}${indent}` : '';

  for (const { by, name, parameter, comment, body } of functions) {
    comment.forEach((word, nth) => {
      if (nth === 0 || (wraps && nth === 3)) loose(nth ? '\n//' : '//');
      write(by, ' ', word);
    });
    write(by, '\nfunction ', name, '(', parameter, ') {\n');
    for (const each of body) {
      const label = { ...each.label, text: quote + each.label.text + quote };
      write(each.by, indent, 'const ', each.name, ' = ', each.callee, '(', gap, parameter.text, ',', gap || ' ');
      write(each.by, each.number, ',', gap || ' ', label);
      loose(wraps ? `,\n${indent}` : '');
      write(each.by, ')');
      loose(semicolons ? ';\n' : '\n');
    }
    write(by, '}\n\n');
  }
  return { text, owners };
}

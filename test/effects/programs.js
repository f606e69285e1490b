// Random programs in which two or more statements of one block change places.

/** A seeded source of numbers in [0, 1). */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return ((state ^ (state >>> 15)) >>> 0) / 2 ** 32;
  };
}

/**
 * In a template, `$n` is a variable that starts as a number, `$l` one that starts as a list, `$d` a table, `$o` an
 * object with overloaded operators, `$f` a function, `$v` any of them and `$t` a new one. `$k` is a small number, `$e`
 * an expression, `$p` a mostly numeric one, and a line `$S` a statement. Each list runs from common to rare.
 *
 * A place is the code around the block. The block may take most statements from the place's `own`, or all from `only`.
 */
class Generator {
  #temporaries = 0;

  constructor(dialect, seed) {
    this.dialect = dialect;
    this.random = randomFrom(seed);
  }

  below(limit) {
    return Math.floor(this.random() * limit);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Takes from the second list now and then, and only if there is depth left. */
  choose(common, rare, depth, share) {
    return this.pick(depth > 0 && this.random() < share ? rare : common);
  }

  fill(template, depth, context) {
    const { dialect } = this;
    const holes = {
      n: () => this.pick(['a', 'b', 'c', 'e', 'h', 'm']),
      l: () => this.pick(['xs', 'ys', 'zs']),
      d: () => this.pick(['d', 'dd']),
      o: () => 'o',
      f: () => this.pick(context.functions),
      v: () => this.fill(this.pick(['$n', '$n', '$l', '$d', '$o']), 0, context),
      t: () => `t${this.#temporaries++}`,
      k: () => String(this.below(4)),
      p: () => this.fill(this.choose(['$n', '$k'], dialect.numeric, depth, 0.5), depth - 1, context),
      e: () => this.fill(this.choose(['$p'], dialect.expressions, depth, 0.5), depth - 1, context),
    };
    return template
      .replace(/^( *)\$S$/gm, (_, margin) => indent(this.statement(depth - 1, context), margin))
      .replace(/\$([a-z])\b/g, (_, hole) => holes[hole]());
  }

  statement(depth, context) {
    const { simple, wild, compound } = this.dialect;
    const choices = this.random() < 0.15 ? [...wild, ...context.exits] : this.choose(simple, compound, depth - 1, 0.2);
    return this.fill(Array.isArray(choices) ? this.pick(choices) : choices, depth, context);
  }

  reordered(statements) {
    const result = [...statements];
    for (let moves = this.random() < 0.8 ? 1 : 2; moves > 0; moves--) {
      const from = this.below(result.length);
      const to = Math.max(0, Math.min(result.length - 1, from + this.pick([-2, -1, -1, 1, 1, 2])));
      result.splice(to, 0, ...result.splice(from, 1));
    }
    return result;
  }

  versions() {
    const { dialect } = this;
    const functions = ['f0', 'f1', 'f2'];
    const definitions = functions.map((name, nth) => {
      const context = { functions: ['abs_', ...functions.slice(0, nth)], exits: [] };
      return this.fill(this.pick(dialect.definitions).replaceAll('NAME', name), 2, context);
    });
    const place = this.pick(dialect.places);
    const context = { functions, exits: place.exits ?? [] };
    const statements = Array.from({ length: 3 + this.below(4) }, () => {
      const templates = place.only ?? (this.random() < 0.6 ? place.own : undefined);
      return templates ? this.fill(this.pick(templates), 2, context) : this.statement(3, context);
    });
    let moved = statements;
    for (let tries = 0; tries < 5 && moved.join() === statements.join(); tries++) moved = this.reordered(statements);
    const setUp = [this.fill(dialect.setUp, 1, context), ...definitions].join('\n');
    const parts = (block) => ({ SETUP: setUp, BLOCK: block.join('\n'), SHOW: dialect.show });
    return [statements, moved].map((block) =>
      `${place.text}\n`.replace(/^( *)(SETUP|BLOCK|SHOW)$/gm, (_, margin, part) => indent(parts(block)[part], margin)),
    );
  }
}

const indent = (text, margin) => text.replace(/^/gm, margin);

/** The old and the new version of the program with this seed. */
export const generate = (dialect, seed) => new Generator(dialect, seed).versions();

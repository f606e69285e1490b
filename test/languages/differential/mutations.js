import fc from 'fast-check';

const SPACES = [
  '',
  ' ',
  '  ',
  '\t',
  '\n',
  '\n\n',
  '\n  ',
  '\n    ',
  ' \n',
  '\\\n',
  ' \\\n',
  '\\\n  ',
  ' \\\n  ',
  '\r\n',
];

const matchesOf = (text, pattern) =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => [index, index + found.length]);

const edgesOf = (text) => matchesOf(text, /\w+|\S/g).flat();

function pairsOfParentheses(text) {
  const [open, pairs] = [[], []];
  for (const [at] of matchesOf(text, /[()]/g)) {
    if (text[at] === '(') open.push(at);
    else if (open.length) pairs.push([open.pop(), at + 1]);
  }
  return pairs;
}

/** Each kind of mutation: the places where it applies, and what it may put in the place of their text. */
const MUTATIONS = [
  [pairsOfParentheses, (group) => [group.slice(1, -1), ` ${group.slice(1, -1)} `]],
  [(_, { nodes }) => nodes, (phrase) => [`(${phrase})`]],
  [(text) => matchesOf(text, /\s+|^/g), () => SPACES],
  [(text) => matchesOf(text, /\n\s*/g), (space) => [' ', ';', '; ', `${space} `, space.slice(0, -1), `\n${space}`]],
  [(text) => edgesOf(text).map((at) => [at, at]), () => SPACES],
  [(text) => matchesOf(text, /[,;]/g), () => ['', ',', ';', '\n']],
  [(text) => matchesOf(text, /(?=[)\]}\n])/g), () => [',', ';']],
  [(text) => matchesOf(text, /\w+/g), (word) => [word.toUpperCase(), word.toLowerCase()]],
  [
    (text) => matchesOf(text, /\b\d[\d.]*/g),
    (number) => [`${number}0`, `${number}.`, `${number}.0`, number.replace(/^0/, '')],
  ],
  [
    (text) => matchesOf(text, /"[^"\n]*"|'[^'\n]*'/g),
    (string) => [`"${string.slice(1, -1)}"`, `'${string.slice(1, -1)}'`],
  ],
  // Comments are joined, split, and pushed against their marks.
  [(text) => matchesOf(text, /\n\s*(?:#|\/\/)/g), () => ['']],
  [(text) => matchesOf(text, /(?<=(?:#|\/\/).*) /g), () => ['', '\n# ', '\n// ']],
];

/** Versions of a sample that differ in parentheses, white space, separators, case, quotes or comments. */
export function mutantsOf(sample) {
  const kinds = MUTATIONS.flatMap(([placesIn, replacementsFor]) => {
    const places = placesIn(sample.text, sample);
    if (!places.length) return [];
    return fc.tuple(fc.noBias(fc.constantFrom(...places)), fc.noBias(fc.nat())).map(([[start, end], nth]) => {
      const replacements = replacementsFor(sample.text.slice(start, end));
      return { start, end, text: replacements[nth % replacements.length] };
    });
  });
  const mutation = fc.oneof(...kinds);
  return fc
    .oneof(fc.tuple(mutation), fc.tuple(mutation), fc.tuple(mutation, mutation))
    .map((mutations) =>
      mutations
        .toSorted((one, other) => other.start - one.start)
        .reduce((mutant, { start, end, text }) => mutant.slice(0, start) + text + mutant.slice(end), sample.text),
    );
}

/** Each operator in each place of each other, with parentheses and without. `@` stands for an operand. */
export function operatorPairs({ operators, places }) {
  const filled = (template, operands) => template.replace(/@/g, () => operands.shift());
  const slotsOf = (template) => template.match(/@/g).map((_, nth) => nth);
  const outers = [...places.slice(1), ...operators.map((operator) => places[0].replace('@', operator))];
  return outers.flatMap((outer) =>
    slotsOf(outer).flatMap((slot) =>
      operators.map((operator) => {
        const inner = filled(operator, ['a', 'b', 'c', 'd']);
        return [`(${inner})`, inner].map((operand) => filled(outer, ['x', 'y', 'z', 'w'].with(slot, operand)));
      }),
    ),
  );
}

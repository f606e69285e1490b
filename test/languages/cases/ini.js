export const valid = ['a\n[b "c"] ; d\n\te = f # g\n\th: i=j\n\tk =\n[*.{l,m}]\nn[o] = \\\np\n[[q]]\nr = [s]'];

export const invalid = ['[a\nb = c'];

export const same = ['[a]\nb«=→ = »c«  →»', '[a]\n«\t→  »b = 1\n«\t→  »c = 2', '[a]\nb =\n«  →    »c\n«  →    »d'];

export const different = [
  '[a]\nb = c\n; d\n«  →»e = f',
  '[a]\nb = c« →  »d',
  '[a]\nb = c« →»; d',
  '[a]\nb =« →\n  »c',
  '[a]\nb = c \\\n«  →»d',
  '[« →»a]',
  '[a]\nb« →  »c = d',
  '[a]\nb = «"c"→\'c\'»',
];

export const valid = [
  'type A =\n    | B\n#nowarn 44\n    | C\n#warnon 44',
  'type I =\n    abstract F : key : string -> string | null',
  'let a = task {\n    let! b = c |> Async.StartAsTask\n    return $"{b.[0]}"\n}',
];

export const same = ['let a =« →\n    »1', 'type A = «| →»B | C', 'let f x =\n«  →    »g x\n«  →    »h x'];

export const different = [
  'let a = f -« →»1',
  'let a = f x« →»(1)',
  'let a = xs« →»[0]',
  'let f () =\n    g«\n    → »h',
  'let f () =\n    g\n    «→    »h',
  'let a =\n    match b with\n    | 1 ->\n        match c with\n        | 2 -> 3\n    «    →»| _ -> 4',
  'let f () =\n    for a in b do\n        c a\n    «    →»d ()',
  'let f () =\n    let a =\n        b ()\n    «    →»c ()\n    d ()',
  'module A =\n    let b = 1\n«    →»let c = 2',
  'let a = [\n    1«\n    → »2\n]',
  'let a = $"{b}« →  »c"',
];

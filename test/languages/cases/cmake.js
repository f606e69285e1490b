export const valid = [
  '#[=[ a\n]=]\nmacro(b c)\n  foreach(d IN LISTS e) # f\n    g([[h)]] "i\\"\n" -Dj="k l" $(M) n\\ o $<P:q>)\n  endforeach()\nendmacro()',
];

export const invalid = ['a(b', 'if(a)\nb()', 'a() b()'];

export const same = ['«SET →set»(a« →\n  »b)', '«IF→if»(a)\n«→  »b()\n«ENDIF→endif»()'];

export const different = [
  'set(«a→A» b)',
  'set(a «"b"→b»)',
  'set(a -Db="c« →  »d")',
  'set(a [[b« →\n»c]])',
  '#« →»[[\na()\n# ]]',
];

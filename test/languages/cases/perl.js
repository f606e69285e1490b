export const valid = [
  'package A::B 1.0;\nuse v5.36;\nuse C qw(d #e);\nsub f :lvalue ($g, $h = {}, @) { $g->@* }\nsub i($;$);\nour @J = (k => 1, y => -s $l, $m{s});',
  'A: for my ($a, $b) (%c) { next A if $a / 2 < $#{$b} or /d/x; print {$e} map { $_ => 1 } sort { $a <=> $b } keys %$f }',
  "s{a{1}} {b}e; tr/a-z//d; s#a#b#; $c = m!d! ? q(e(f)) : qq'g'; @h = split /,/, <$i>; $j x= 2; local ($/, $|) = &$k(\\*L);",
  "print $a <<~END . 'b';\n  it's {\n  END\n\n=head1 C\n\nit's\n\n=cut\n\ntry { d() } catch { e };\n__END__\nit's (",
];

export const invalid = ['a(1;', 'my $a = 1\nmy $b = 2;'];

export const same = ['sub a { b(1«→,»)«→;» }', '@a = qw(b« →\n  »c);', '$a«=→ = »$b«.→ . »$c«/→ / »2;'];

export const different = [
  'print $a -« →»1;',
  '$a = 1« . →.»2;',
  '$a =« →»~ $b;',
  'split /« →  »/;',
  '$a = «\'b\'→"b"»;',
  's/a« →»/b/;',
  'print <<A;\nb«→ »\nA',
  'print <<A;\n«→\n»b\nA',
  'print <<A;\n# b« →  »c\nA',
  '1;\n__DATA__\na« →\t»b',
  '@a = qw(b« →»-c);',
];

// For each language its operators, and places where an expression can stand. Operators meet in the first of those.

const infix = (operators) => operators.split(' ').map((operator) => `@ ${operator.replace('_', ' ')} @`);
const around = (head, tail) => (lines) => lines.map((line) => `${head}${line}${tail}\n`);

const C_LIKE = [...infix('|| && | ^ & == != < > <= << >> + - * / %'), '-@', '!@', '@.m', '@[@]', '@(@)'];

const ECMASCRIPT = {
  operators: [
    ...C_LIKE,
    ...infix('?? ** === >>> in instanceof = += ||= ,'),
    ...['@ ? @ : @', 'typeof @', 'void @', '@++', '++@', 'await @', 'yield @', 'yield* @', 'v => @', 'async v => @'],
    ...[
      'new @',
      'new @()',
      '@?.m',
      '@?.(@)',
      '@`t`',
      '{k: @}',
      'function () { @ }',
      'class { k = @ }',
      '[@]',
      '1 .m(@)',
    ],
  ],
  places: around(
    'async function* f() {\n',
    '\n}',
  )([
    ...[
      'r = @;',
      '@;',
      'return @;',
      'const r = @;',
      'g(@, z);',
      'g(...@);',
      'r = {k: @};',
      'r = {[@]: z};',
      'r = `${@}`;',
    ],
    ...[
      'for (const v of @);',
      'for (let v = @; ; );',
      'for (@; ; );',
      'for (@ of z);',
      'class A extends @ {}',
      'if (@) z;',
    ],
    ...['switch (z) { case @: }', 'function g(v = @) {}', '[@] = z;', 'r = import(@);'],
  ]),
};

export const OPERATORS = {
  python: {
    operators: [
      ...infix('or and in not_in is is_not < == | ^ & << + - * / // % ** ,'),
      ...[
        'not @',
        '-@',
        '~@',
        'await @',
        '@ if @ else @',
        'lambda: @',
        'n := @',
        'yield @',
        '*@',
        '@.m',
        '@[@]',
        '@(@)',
      ],
    ],
    places: around(
      'async def f():\n    ',
      '',
    )([
      ...[
        'r = @',
        '@',
        'r += @',
        'r: @ = z',
        '@ = z',
        '@: z',
        'g(@, z)',
        'g(k=@)',
        'g(*@)',
        'g(**@)',
        '[*@]',
        '{**@}',
        'r[@]',
      ],
      ...[
        'r[@:@]',
        '{@: @}',
        'if @: pass',
        'for v in @: pass',
        'for @ in z: pass',
        'with @ as v: pass',
        'with @: pass',
      ],
      ...[
        '[@ for v in @ if @]',
        'assert @, @',
        'raise @ from @',
        'del @',
        'f"{@}"',
        'def g(v=@): pass',
        'def g() -> @: pass',
      ],
      ...['try: pass\n    except @: pass', 'match @:\n        case _ if @: pass'],
    ]),
  },
  javascript: ECMASCRIPT,
  typescript: {
    operators: [
      ...ECMASCRIPT.operators,
      '@!',
      '@ as T',
      '@ as T | U',
      '@ satisfies T',
      '<T>@',
      '@<T>(@)',
      '@<T>',
      'new @<T>()',
    ],
    places: ECMASCRIPT.places,
  },
  'typescript types': {
    operators: [
      ...infix('| &'),
      ...[
        '@[]',
        '@[@]',
        'keyof @',
        'readonly @[]',
        '() => @',
        'new () => @',
        '@ extends @ ? @ : @',
        'G<@>',
        '[@?]',
        '[...@]',
      ],
      ...['@ | typeof v', '@ & infer U'],
    ],
    places: around(
      '',
      ';',
    )(['type R = @', 'r = z as @', 'const r = (): @ => z', 'function g<T extends @>(v: @): v is @ {}']),
  },
  go: {
    operators: [...C_LIKE, '@ &^ @', '^@', '*@', '&@', '<-@', '@.(T)', 'T{@}', '[]T(@)', 'func() T { return @ }'],
    places: around(
      'package a\nfunc f() {\n',
      '\n}',
    )([
      ...[
        'r = @',
        '@',
        '@ = z',
        '@ := z',
        'if @ {}',
        'for v := range @ {}',
        'switch @ {}',
        'go @',
        'r <- @',
        '@++',
        'g(@...)',
      ],
    ]),
  },
  java: {
    operators: [
      ...C_LIKE.filter((operator) => operator !== '@(@)'),
      ...infix('>>> = +='),
      ...[
        '@ ? @ : @',
        '@++',
        '--@',
        '(T) @',
        '(int) @',
        '@ instanceof T',
        'v -> @',
        '@::m',
        '@.m(@)',
        'new T[@]',
        'new T(@)',
      ],
    ],
    places: around(
      'class A { void f() {\n',
      '\n} }',
    )([
      ...[
        'r = @;',
        '@;',
        'return @;',
        'T r = @;',
        'g(@, @);',
        'assert @ : @;',
        'for (@; @; @);',
        'switch (z) { case @: }',
      ],
    ]),
  },
};

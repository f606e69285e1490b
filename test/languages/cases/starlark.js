export const valid = [
  'load(":a.bzl", "b", c = "d")\n\ndef _e(ctx, *, f = None):\n    return [g for g in ctx.files.h if g]',
];

export const same = ['a(name«=→ = »«\'b\'→"b"»«→,»)'];

export const different = ['a = ("b"«,→»)', 'a(cmd = """\n«  →»b\n""")'];

export const renamed = ['def «»(ctx):\n    return ctx\n\na = rule(implementation = «»)'];

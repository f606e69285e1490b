export const valid = [
  'module "a/b"\ngo 1.21rc1\ntoolchain go1.22.0\ngodebug c=1\nretract [v1.0.0, v1.0.5] // d\nreplace (\n\te v1.0.0+incompatible => ./f\n)\nuse ()\nrequire 4d63.com/g v0.0.0-2020-abc',
];

export const invalid = ['require (\n\ta v1.0.0'];

export const same = ['require (\n«  →\t»a« →   »v1.0.0\n«\n→»)'];

export const different = ['use (\n\t./a«\n\t→ »./b\n)'];

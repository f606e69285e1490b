export const valid = [
  'FROM a\nRUN <<END-OF\nb\nEND-OF\nCOPY <<-a.conf /etc/\n\tb\n\ta.conf',

  'ARG A=1 B\nFROM --platform=$C d:${A} AS e\nONBUILD COPY --from=f ["g h", "i"]\nHEALTHCHECK --interval=5s CMD j || exit 1',
  'FROM a\nENV B \\\n  c \\\n  d',
  'FROM a\nRUN b \\\n  # It\'s needed.\n\n  c "$(d "e")" \\\n  && f >/dev/null 2>&1',
  'FROM a\nRUN <<EOF\nif b; then\n  c\nfi\nEOF\nCOPY <<-A /d/\n\te\n\tA\nRUN <<EOF\n#!/usr/bin/python3\nprint(1)\nEOF',
  '# escape=`\nFROM a\nCOPY a C:\\\nWORKDIR C:\\b\\\nRUN c `\n  d',
];

export const invalid = ['FROM a\nRUN b\n  c', 'FROM'];

export const same = [
  '«from→FROM» a «as→AS» b',
  'FROM a\nRUN b« → \\\n  »&& c«;→ ; »d',
  'FROM a\nCMD [«→ »"b",«→ \\\n  »"c"]',
  'FROM a\nRUN <<EOF\nb« →   »c\nEOF',
];

export const different = [
  'FROM a\nRUN b« →»\\\nc',
  'FROM a\nRUN b «\\→»\nRUN c',
  'FROM a\nRUN echo "b \\\n«  →»c"',
  'FROM a\nRUN echo "$(b "c« →  »d")"',
  'FROM a\nRUN b 2« →»>c',
  'FROM a\nENV B c« →  »d',
  'FROM a\nWORKDIR /b« →  »c',
  'FROM a\nCMD ["b"«,→»]',
  'FROM a\nCMD [«"b"→\'b\'»]',
  'FROM a\nCOPY <<EOF /b\n«  →»c\nEOF',
  'FROM a\nRUN b«\n→ »# c',
  '«\n→»# syntax=docker/dockerfile:1\nFROM a',
];

import type { Profile } from '../../src/languages/profile.ts';

export const dockerfile: Profile = {
  name: 'dockerfile',
  aliases: ['docker'],
  detect: {
    extensions: ['dockerfile', 'containerfile'],
    fileNames: ['Dockerfile', 'dockerfile', 'Containerfile'],
    // Not the `.dockerignore` of a Dockerfile, nor a template for one.
    namePattern: String.raw`^(?:Docker|Container)file[-_.](?!.*\b(?:dockerignore|template|j2|jinja|tmpl|tpl|in|txt)$)`,
  },
  parser: { type: 'peg', files: ['dockerfile.peg'], start: 'dockerfile' },
  embedded: [{ in: 'script', language: 'bash' }],

  blocks: ['instructions|commands'],
  declarations: ['stage'],
  keys: ['from_instruction|setting > name=*'],
  lists: ['settings|array|command'],
  separators: ['commands > "&&"|";"'],
  names: ['variable'],

  comments: ['comment'],
  commentStyles: [{ open: '#' }],
  codeInProse: [String.raw`^[ \t]*(?:syntax|escape|check)[ \t]*=.*`],
  strings: ['string|json_string|value|heredoc'],
  // Docker reads these only before the first blank line.
  opening: String.raw`#[ \t]*(?:syntax|escape|check)[ \t]*=`,

  optional: ['line_continuation'],
  transparent: ['word|shell_word:bare'],
  spelling: { 'instruction|from_instruction > **:not(*):not(comment|line_continuation)': 'any-case' },

  labels: {
    stage: 'stage',
    'instruction|from_instruction': 'instruction',
    command: 'command',
    setting: 'variable',
    'text|word|shell_text|shell_word': 'argument',
    'heredoc|script': 'here-document',
  },
};

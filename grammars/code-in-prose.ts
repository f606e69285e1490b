// Patterns for the lines of comments and docstrings that a tool reads. Rewrapping them is a change. They see the text
// with blanks in place of the comment's marks.

/** Examples that are run or copied, in any language's documentation. */
export const CODE_IN_PROSE: readonly string[] = [
  // A fenced block, which ends with the comment at the latest.
  String.raw`^[ \t]*(${'```'}|~~~)[^${'`'}\n]*$[^]*?(?:^[ \t]*\1.*|(?![^]))`,
  // A doctest: a prompt, and the expected output up to the next blank line.
  String.raw`^[ \t]*(?:>>>|iex(?:\(\d+\))?>|julia>|scala>|prop>)[ \t].*(?:\n[ \t]*\S.*)*`,
  String.raw`<(pre|code)\b[^>\n]*>(?:\{@code)?[ \t]*$[^]*?</\1>`,
];

/** What is indented under a line that ends as `head` says. */
export const indentedUnder = (head: string): string =>
  String.raw`^([ \t]*)(?![ \t])${head}[ \t]*(?<code>(?:\n(?:[ \t]*\n)*\1[ \t]+\S.*)+)`;

const TOOLS = [
  'type|noqa|flake8|ruff|pylint|pyright|mypy|pytype|isort|fmt|yapf|pragma|cython|distutils|coding|encoding',
  'frozen_string_literal|shareable_constant_value|warn_indent|typed|rubocop|standard|nosemgrep|vim?|ex',
  'luacheck|stylua|scalafmt|scalastyle|swiftlint|credo|tfsec|checkov|trivy|renovate|yaml-language-server|zig fmt',
].join('|');

const DIRECTIVE_STARTS = [
  `(?:${TOOLS}):`,
  String.raw`(?:noqa|nosec|nolint|NOLINT\w*|NOSONAR|noinspection|shellcheck|yamllint|hadolint|clang-format)\b`,
  String.raw`(?:eslint|tslint|jshint|stylelint|prettier|biome|oxlint|deno|ktlint|markdownlint|tflint)(?:-\w|:)`,
  String.raw`(?:eslint|globals?|jshint) [\w/@-]+[:,]|(?:istanbul|[cv]8) ignore|IWYU pragma|CHECKSTYLE|phpcs:`,
  '@(?:ts-|jsx|flow|noflow|vite-|jest-|vitest-|phpstan-|psalm-|formatter:|generated|codingStandards)',
  String.raw`-\*-|<reference |<amd-|\+build |\+\w[\w.-]*[:=]|> using |Code generated |source(?:Mapping)?URL=`,
].join('|');

/** A comment's line that tells a compiler, linter, formatter or editor what to do. */
export const DIRECTIVES = String.raw`^[ \t]*(?:${DIRECTIVE_STARTS}).*`;

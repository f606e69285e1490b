export const valid = ['f <- \\(x, ...) x[[1]][, 2] %in% c(a = 1L, `b c` = r"(d)") |> g(y = _)'];

export const same = [
  'if (a) «→{\n  »b«→\n}» else «→{ »c«→ }»',
  'f <- function(a) «→{\n  »g(a)«→\n}»',
  'a <- «\'b\'→"b"»«; →\n»d()',
  'f(a«→\n  »+ b)',
  'a«<-→ <- »1',
];

export const different = [
  'if (a) «{ →»if (b) c« }→» else d',
  'f <- function() «{ →»a« }→» + 1',
  'quote(«{ →»a« }→»)',
  'if (a) «{ →»b; c« }→»',

  'a« →\n»- b',
  'f«→\n»(a)',
  'a <« →»- 1',
  'a[1«,→»]',
  'f(a«,→»)',
  '`a« →  »b` <- 1',
  "#' Adds.«\n#'→» @export\nf <- 1",
  "#' @examples\n#' a«\n#'→» -b\nf <- 1",
];

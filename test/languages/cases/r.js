export const valid = ['f <- \\(x, ...) x[[1]][, 2] %in% c(a = 1L, `b c` = r"(d)") |> g(y = _)'];

export const same = ['a <- «\'b\'→"b"»«; →\n»d()', 'f(a«→\n  »+ b)', 'a«<-→ <- »1'];

export const different = [
  'a« →\n»- b',
  'f«→\n»(a)',
  'a <« →»- 1',
  'a[1«,→»]',
  'f(a«,→»)',
  '`a« →  »b` <- 1',
  "#' Adds.«\n#'→» @export\nf <- 1",
  "#' @examples\n#' a«\n#'→» -b\nf <- 1",
];

/** How the authors of grammars tend to name their rules. */
export const NAMED_LIKE = {
  declaration:
    /(decl(aration)?|def(inition)?)(_?(statement|stmt))?$|^(function|method|procedure|class|module)$|_item$/i,
  entry: /(pair|property|entry|setting)$/i,
  comment: /comment$/i,
  string: /string|char(acter)?(_literal)?$|heredoc|regex|(^|_)text$|scalar$/i,
  hole: /interpolation|substitution/i,
  literal: /(number|integer|float|int|boolean)(_literal)?$/i,
  name: /identifier$|^(name|variable|symbol|word)$/i,
  block: /(block|body|statements|(statement|declaration)_list|compound_statement|section|mapping)$/i,
  list: /(list|arguments|parameters|array|tuple|object|dictionary)$/i,
} as const;

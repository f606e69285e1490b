"""Reads a JSON list of programs, and prints CPython's tree of each, or null where it does not compile."""
import ast, doctest, json, sys, warnings

warnings.simplefilter("ignore")


class Plain(ast.NodeTransformer):
    def visit_Expr(self, node):
        # The layout of a docstring is formatting, but not that of its doctests.
        if isinstance(node.value, ast.Constant) and isinstance(node.value.value, str):
            text = node.value.value
            examples = doctest.DocTestParser().get_examples(text)
            lines = [[line.rstrip() for line in (each.source + each.want).splitlines()] for each in examples]
            node.value.value = repr((text.split(), lines))
        return self.generic_visit(node)

    def visit_Constant(self, node):
        node.kind = None
        return node

    def visit_BoolOp(self, node):
        self.generic_visit(node)
        if isinstance(node.values[0], ast.BoolOp) and type(node.values[0].op) is type(node.op):
            node.values[:1] = node.values[0].values
        return node

    def visit_Delete(self, node):
        node.targets = [part for each in node.targets for part in members(each)]
        return self.generic_visit(node)


def members(target):
    return [part for each in target.elts for part in members(each)] if isinstance(target, ast.Tuple) else [target]


def meaning(text):
    try:
        compile(text, "sample", "exec", flags=ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)
        return ast.dump(Plain().visit(ast.parse(text)))
    except (SyntaxError, ValueError):
        return None


json.dump([meaning(text) for text in json.load(sys.stdin)], sys.stdout)

"""Run a file's `>>>` sessions in SageMath's Python, and print how many examples ran."""

import ast
import doctest
import sys
from pathlib import Path

import sage.all__sagemath_combinat as sage


class Preparser(ast.NodeTransformer):
    """At Sage's prompt, a literal integer is an `Integer`."""

    def visit_Constant(self, node):
        if type(node.value) is not int:
            return node
        return ast.Call(ast.Name("Integer", ast.Load()), [node], [])


def main(path, integers):
    text = Path(path).read_text("utf-8").replace("```", "\n")  # a fence ends an output
    test = doctest.DocTestParser().get_doctest(text, vars(sage), path, path, 0)
    for example in test.examples if integers == "Integer" else ():
        tree = Preparser().visit(ast.parse(example.source))
        example.source = ast.unparse(tree) + "\n"
    failed, attempted = doctest.DocTestRunner().run(test)
    print(attempted)
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

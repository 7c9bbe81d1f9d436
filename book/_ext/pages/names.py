"""Which definition each name in a module or a session refers to.

When in doubt it says nothing: a name that is bound anywhere in a function is taken to
be local in all of it.
"""

import ast
import doctest
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from pages.library import Definition, Instance, Library, Scope, bound_names, own_names


class Use(NamedTuple):
    line: int  # from 1
    end: int  # where the name ends in its line, in bytes
    name: str
    definition: Definition


def uses_in_module(library: Library, module: str) -> Iterator[Use]:
    return _Reader(library, module).uses(library.trees[module], library.scope(module))


def uses_in_session(library: Library, text: str, scope: Scope) -> Iterator[Use]:
    """The scope is what the sessions above have left, and this one changes it."""
    lines, reader = text.split("\n"), _Reader(library, "")
    for example in doctest.DocTestParser().get_examples(text):
        prompt = lines[example.lineno].index(">>> ") + 4
        try:
            statements = ast.parse(example.source).body
        except SyntaxError:  # an example may show one
            continue
        for statement in statements:
            scope.update(dict.fromkeys(own_names(statement)))
            for line, end, *rest in reader.uses(statement, scope):
                yield Use(line + example.lineno, end + prompt, *rest)
            scope.update(library.imported(statement, "", scope))


class _Reader(NamedTuple):
    library: Library
    module: str

    def uses(self, node: ast.AST, scope: Scope) -> Iterator[Use]:
        match node:
            case ast.Name(name, ast.Load()) | ast.Attribute(_, name):
                yield from _use(node, name, self._meaning(node, scope))
            case ast.ImportFrom(_, aliases):
                found = self.library.imported(node, self.module, {})
                for alias in aliases:
                    name = alias.asname or alias.name
                    yield from _use(alias, name, found.get(name))
            case ast.FunctionDef() | ast.AsyncFunctionDef():
                yield from self._function(node, scope, scope, None)
                return
            case ast.ClassDef():
                yield from self._class(node, scope)
                return
            case ast.Lambda() | ast.GeneratorExp():
                scope = scope | dict.fromkeys(bound_names(node))
            case ast.ListComp() | ast.SetComp() | ast.DictComp():
                scope = scope | dict.fromkeys(bound_names(node))
        for child in ast.iter_child_nodes(node):
            yield from self.uses(child, scope)

    def _meaning(
        self, node: ast.AST | None, scope: Scope
    ) -> Definition | Instance | None:
        match node:
            case ast.Name(name):
                return scope.get(name)
            case ast.Attribute(value, name):
                return self.library.member(self._meaning(value, scope), name)
        return None

    def _class(self, node: ast.ClassDef, scope: Scope) -> Iterator[Use]:
        inside = scope | {name: None for part in node.body for name in own_names(part)}
        owner = scope.get(node.name)
        for part in ast.iter_child_nodes(node):
            if isinstance(part, ast.FunctionDef):
                yield from self._function(part, inside, scope, owner)
            else:
                yield from self.uses(part, inside)

    def _function(
        self,
        node: ast.FunctionDef | ast.AsyncFunctionDef,
        around: Scope,
        outer: Scope,
        owner: Definition | Instance | None,
    ) -> Iterator[Use]:
        """A method's heading sees the names of its class, and its body does not."""
        bindings = Counter(n for p in [node.args, *node.body] for n in bound_names(p))
        inside = outer | dict.fromkeys(bindings)
        for parameter in node.args.args + node.args.kwonlyargs:
            name = parameter.arg
            kind = self._meaning(parameter.annotation, around)
            kind = owner if name == "self" else kind
            if bindings[name] == 1 and isinstance(kind, Definition):
                inside[name] = Instance(kind)
        for statement in node.body:
            found = self.library.imported(statement, self.module, {})
            inside |= {name: found[name] for name in found if bindings[name] == 1}
        for part in ast.iter_child_nodes(node):
            yield from self.uses(part, inside if part in node.body else around)


def _use(
    node: ast.expr | ast.alias, name: str, meaning: Definition | Instance | None
) -> Iterator[Use]:
    if isinstance(meaning, Definition) and meaning.name:
        yield Use(node.end_lineno, node.end_col_offset, name, meaning)

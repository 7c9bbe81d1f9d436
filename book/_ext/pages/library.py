"""What each module of the library defines and imports, read from its source."""

import ast
from collections.abc import Iterator, Mapping
from importlib.util import resolve_name
from typing import NamedTuple


class Definition(NamedTuple):
    module: str
    name: str = ""  # `maj` or `Moon.width`; nothing for the module itself
    line: int = 0


class Instance(NamedTuple):
    """`self`, or a parameter that is annotated with a class."""

    of: Definition


Scope = dict[str, Definition | Instance | None]


def bound_names(node: ast.AST) -> Iterator[str]:
    """Every name that is bound in a piece of code, at any depth."""
    for part in ast.walk(node):
        match part:
            case ast.Name(name, ast.Store() | ast.Del()) | ast.arg(name):
                yield name
            case ast.alias(name, asname):
                yield asname or name.partition(".")[0]
            case _:  # a definition, `except ... as name`, or a pattern
                for field in "name", "rest":
                    if isinstance(name := getattr(part, field, None), str):
                        yield name


def own_names(statement: ast.stmt) -> Iterator[str]:
    """The names that a statement may bind in the block where it stands."""
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        yield statement.name
        for part in ast.walk(statement):
            yield from part.names if isinstance(part, ast.Global) else ()
    else:
        yield from bound_names(statement)


def _statements(block: list[ast.stmt]) -> Iterator[ast.stmt]:
    """Those of a block, with the ones that only a type checker reads."""
    for statement in block:
        match statement:
            case ast.If(ast.Name("TYPE_CHECKING"), body, []):
                yield from body
            case _:
                yield statement


def _defined(statement: ast.stmt) -> list[str]:
    match statement:
        case ast.FunctionDef(name) | ast.ClassDef(name) | ast.AnnAssign(ast.Name(name)):
            return [name]
        case ast.Assign(targets):
            return [name for target in targets for name in bound_names(target)]
    return []


class Library:
    """The modules of a package, by path: `moonmaj/words.py`."""

    def __init__(self, sources: Mapping[str, str]) -> None:
        self.trees: dict[str, ast.Module] = {}
        self._packages: dict[str, str] = {}
        self._scopes: dict[str, Scope] = {}
        for path, source in sources.items():
            module = self.module_at(path)
            self.trees[module] = ast.parse(source)
            self._packages[module] = path.rpartition("/")[0].replace("/", ".")

    @staticmethod
    def module_at(path: str) -> str:
        return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")

    def member(
        self, owner: Definition | Instance | None, name: str
    ) -> Definition | None:
        """What `owner.name` is."""
        owner = owner.of if isinstance(owner, Instance) else owner
        if owner is None:
            return None
        if not owner.name:
            found = self.scope(owner.module).get(name)
            if isinstance(found, Definition):
                return found
            return self._module(f"{owner.module}.{name}")
        for node in self.trees[owner.module].body:
            if isinstance(node, ast.ClassDef) and node.name == owner.name:
                for part in node.body:
                    if name in _defined(part):
                        return owner._replace(
                            name=f"{node.name}.{name}", line=part.lineno
                        )
        return None

    def _module(self, name: str) -> Definition | None:
        return Definition(name) if name in self.trees else None

    def scope(self, module: str) -> Scope:
        if module not in self._scopes:
            scope = self._scopes[module] = {}
            statements = list(_statements(self.trees[module].body))
            # Its own definitions come first, for a module that imports them back.
            for statement in statements:
                scope.update(dict.fromkeys(own_names(statement)))
                for name in _defined(statement):
                    scope[name] = Definition(module, name, statement.lineno)
            for statement in statements:
                for name, found in self.imported(statement, module, {}).items():
                    scope[name] = scope.get(name) or found
        return self._scopes[module]

    def _source(self, statement: ast.ImportFrom, module: str) -> Definition | None:
        name = "." * statement.level + (statement.module or "")
        return self._module(resolve_name(name, self._packages.get(module)))

    def imported(self, statement: ast.AST, module: str, before: Scope) -> Scope:
        """The names that a statement binds, if it is an import."""
        match statement:
            case ast.Import(aliases):
                paths = {a.asname: a.name for a in aliases if a.asname}
                tops = (a.name.partition(".")[0] for a in aliases if not a.asname)
                paths |= {top: top for top in tops}
                return {name: self._module(path) for name, path in paths.items()}
            case ast.ImportFrom(_, [ast.alias("*")]):
                if not (source := self._source(statement, module)):
                    return dict.fromkeys(before)  # it might hide any name
                return {n: self.member(source, n) for n in self._public(source.module)}
            case ast.ImportFrom(_, aliases):
                source = self._source(statement, module)
                return {
                    a.asname or a.name: self.member(source, a.name) for a in aliases
                }
        return {}

    def _public(self, module: str) -> list[str]:
        for statement in self.trees[module].body:
            if isinstance(statement, ast.Assign) and _defined(statement) == ["__all__"]:
                return ast.literal_eval(statement.value)
        return [name for name in self.scope(module) if not name.startswith("_")]

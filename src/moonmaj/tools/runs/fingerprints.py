"""A digest of a claim's code and of all that it reads, which tells if it has changed.

The user's own code is followed, name by name. Installed code is known by its name and
by its package's source. Where the walk cannot go on, it raises: to leave something out
could let a false claim resume as a true one.
"""

import copyreg
import dis
import hashlib
import sys
import sysconfig
from dataclasses import fields, is_dataclass
from functools import cache, cached_property
from importlib import import_module
from inspect import CO_VARARGS, CO_VARKEYWORDS
from pathlib import Path
from types import CodeType, FunctionType, MappingProxyType, MethodType, ModuleType
from typing import Any

from ...evidence.claims import PAPER_CLAIMS
from ...evidence.search import Claim

Names = dict[str, Any]
PLAIN = bool, float, complex, str, bytes, type(None), type(...)
METHODS = FunctionType, classmethod, staticmethod, property
# These reach variables whose names need not appear in the code.
DYNAMIC_BUILTINS = "eval", "exec", "globals", "__import__"
STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib")).resolve()


def fingerprint(claim: Claim) -> str:
    if claim in PAPER_CLAIMS:  # these mean the same in every release and every Python
        return f"the paper's {claim.name}"
    try:
        return _Walk().digest((claim.holds, claim.about_sets, claim.applies_to))
    except Exception as error:
        raise ValueError(
            f'a checkpoint could not tell whether "{claim.name}" has changed ({error});'
            " let it use only functions and plain data, or give no checkpoint"
        ) from error


def _package(names: Names) -> str | None:
    """What identifies the installed package of a module; None for the user's own."""
    name, file = str(names.get("__name__")), names.get("__file__")
    if name.partition(".")[0] == "moonmaj":
        return "moonmaj"
    if name == "__main__" or not file:
        return "Python" if name in sys.builtin_module_names else None
    path = Path(file).resolve()
    for folder in path, *path.parents:
        if folder.parent.name in ("site-packages", "dist-packages"):
            return _digest_of_source(folder)
    return "Python" if path.is_relative_to(STANDARD_LIBRARY) else None


def _package_of(thing: Any) -> str | None:
    module = sys.modules.get(thing.__module__)
    return _package(vars(module)) if module else None


@cache
def _digest_of_source(package: Path) -> str:
    files = sorted(package.rglob("*.py")) if package.is_dir() else [package]
    return hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest()


class _Walk:
    def __init__(self) -> None:
        self.met: dict[Any, int] = {}  # functions and classes may name each other

    def digest(self, value: Any) -> str:
        text = f"{type(value).__name__} {self._describe(value)}"
        return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()

    def _describe(self, value: Any) -> object:
        kind = type(value)
        if kind in PLAIN:
            return repr(value)
        if kind is int:
            return hex(value)  # `repr` has a limit on digits
        if kind in (tuple, list):
            return [self.digest(item) for item in value]
        if kind in (set, frozenset):
            return sorted(self.digest(item) for item in value)
        if kind in (dict, MappingProxyType):
            return [self.digest(item) for item in value.items()]
        if not isinstance(value, FunctionType | type | ModuleType):
            return self.digest(_parts_of_object(value))
        if value in self.met:
            return self.met[value]
        self.met[value] = len(self.met)
        if isinstance(value, FunctionType):
            return self.digest(_parts_of_function(value))
        if isinstance(value, type):
            return self.digest(_parts_of_class(value))
        return self.digest(_parts_of_module(value))


def _parts_of_function(function: FunctionType) -> object:
    code, names = function.__code__, function.__globals__
    closure = [cell.cell_contents for cell in function.__closure__ or ()]
    if function is import_module:
        raise TypeError("it uses import_module")
    if package := _package(names):
        return package, names["__name__"], code.co_qualname, closure
    defaults = function.__defaults__, function.__kwdefaults__
    return _parts_of_code(code, names), closure, defaults, vars(function)


def _parts_of_code(code: CodeType, names: Names) -> object:
    """Its instructions, each with the value that it names. Docstrings are in none."""
    steps: list[tuple[str, Any]] = []
    for instruction in dis.get_instructions(code):
        action, operand = instruction.opname, instruction.argval
        if action in ("LOAD_GLOBAL", "LOAD_NAME"):
            if operand in names:
                action, operand = "value", names[operand]
            elif operand in DYNAMIC_BUILTINS:
                raise TypeError(f"it uses {operand}")
        elif action in ("LOAD_ATTR", "LOAD_METHOD"):
            if isinstance(steps[-1][1], ModuleType) and not instruction.is_jump_target:
                action, operand = "value", getattr(steps.pop()[1], operand)
        elif action == "IMPORT_NAME":
            (_, level), (_, wanted) = steps[-2:]
            operand = __import__(operand, names, None, wanted, level)
        elif isinstance(operand, CodeType):
            operand = _parts_of_code(operand, names)
        if action != "EXTENDED_ARG":
            steps.append((action, operand))
    stars = code.co_flags & (CO_VARARGS | CO_VARKEYWORDS)
    arguments = code.co_varnames, code.co_argcount, code.co_kwonlyargcount, stars
    return steps, arguments, code.co_freevars, code.co_exceptiontable


def _parts_of_module(module: ModuleType) -> object:
    return module.__name__, _package(vars(module)) or _members(module)


def _parts_of_class(kind: type) -> object:
    if package := _package_of(kind):
        return package, kind.__module__, kind.__qualname__
    return kind.__qualname__, type(kind), kind.__bases__, _members(kind)


def _members(space: type | ModuleType) -> Names:
    """Python keeps paths, line numbers and caches under its special names."""
    return {
        name: member
        for name, member in sorted(vars(space).items())
        if not name.startswith(("__annotate", "_abc_"))
        if not name.startswith("__") or isinstance(member, METHODS)
    }


def _parts_of_object(value: Any) -> object:
    """What pickle would save, except where that leaves out code or takes in a cache."""
    kind = type(value)
    if value is sys.stdout or value is sys.stderr:
        return "output"
    if isinstance(value, property):
        return value.fget, value.fset
    if isinstance(value, cached_property):
        return value.func
    if isinstance(value, classmethod | staticmethod):
        return value.__func__
    if isinstance(value, MethodType):
        return value.__func__, value.__self__
    if _package_of(kind) == "moonmaj" and is_dataclass(value):
        return kind, [getattr(value, field.name) for field in fields(value)]
    if _package_of(kind) and callable(value):
        if hasattr(value, "__wrapped__"):  # such as functools.cache makes
            return kind, value.__wrapped__
        if getattr(value, "__module__", None) and not _package_of(value):
            raise TypeError(f"the code of {value!r} cannot be seen")
    reduce: Any = copyreg.dispatch_table.get(kind)
    recipe = reduce(value) if reduce else value.__reduce_ex__(4)
    if isinstance(recipe, str):  # an installed object, such as len, which has a name
        return kind, getattr(value, "__module__", ""), recipe
    items = [list(iterator or ()) for iterator in recipe[3:5]]
    return kind, recipe[:3], items

"""Programs that share, change and look up values. Each is a list of its parts."""

import subprocess
import sys
from random import Random

TABLE = {
    "alias": ["x = [1]", "y = x", "x.append(2)", "print(y)"],
    "inside": ["w = [1]\nd = {'w': [w]}", "w += [2]", "d['w'][0].reverse()\nprint(w)"],
    "hidden": ["from bisect import insort\nx = [3]", "insort(x, 1)", "print(x)"],
    "late": ["def f():\n    return y", "y = 1\nprint(f())", "y = 2\nprint(f())"],
    "global": ["def f():\n    global n\n    n = 5", "f()", "print(n)"],
    "default": ["def f(a=[]):\n    a += [0]\n    print(a)", "f()", "f()"],
    "iterator": ["it = iter(range(4))", "print(next(it))", "print(*it)\nprint(*it)"],
    "generator": ["k = 1\ng = (k * i for i in (1, 2))", "k = 7", "print(*g)"],
    "eval": ["n = 4", "print(eval('n + 1'))\nexec('m = n')", "print(m)"],
    "globals": ["globals()['a'] = 1", "print(a, vars()['a'], 'a' in dir())"],
    "del": ["a = 1", "del a", "print('a' in globals())"],
    "star": ["from math import *", "print(gcd(4, 6))"],
    "seed": ["import random\nrandom.seed(1)", *["print(random.random())"] * 2],
    "main": ["import __main__\n__main__.z = 3", "print(z, __name__)"],
    "timeit": [
        "from timeit import timeit\nx = []",
        "_ = timeit('x.append(1)', 'from __main__ import x', number=2)",
        "print(x)",
    ],
    "pickle": [
        "import pickle\nclass P:\n    pass\np = P()\np.a = 1",
        "print(type(r := pickle.loads(pickle.dumps(p))) is P, r.a)",
    ],
    "future": [
        '"""A script."""\nfrom __future__ import annotations\ndef f(a: absent): pass',
        "print(f.__annotations__)",
    ],
    "loop": ["x = [1, 2]\nfor _ in 1, 2:\n    x.pop()", "print(x, _)"],
    "string": ['text = """\n>>> a\n  \n"""', "print(repr(text))"],
    "annotation": ["a: int = 1\nb: str = 'b'\nprint(a, b)", "print(a)"],
}
START = "import random\nrandom.seed(0)\na, b, c = [1], [2], [3]\nit = iter(range(999))"
STATEMENTS = [  # X and Y stand for lists
    "X = Y",
    "X = Y[:]",
    "X = [Y]",
    "X += [len(Y)]",
    "X = X + [0]",
    "X.append(next(it))",
    "X.reverse()",
    "random.shuffle(X)",
    "X[:1] = [random.randrange(9)]",
    "{'k': X}['k'].insert(0, 5)",
    "getattr(X, 'app' + 'end')(6)",
    "globals()['X'] = eval('Y')",
    "exec('X.clear()')",
    "def f(old=X):\n    global Y\n    old.append(len(Y))\n    Y = [7]",
    "globals().get('f', print)()",
    "class K:\n    held = X\nK.held.append(8)",
    "print(X is Y, X)",
]


def random_program(seed):
    rng = Random(seed)

    def statement():
        x, y = rng.sample("abc", 2)
        return rng.choice(STATEMENTS).replace("X", x).replace("Y", y)

    parts = ["\n".join(statement() for _ in range(rng.randint(1, 6))) for _ in range(8)]
    return [START, *(f"{part}\nprint(a, b, c)" for part in parts)]


def as_a_script(parts):
    command = [sys.executable, "-S", "-c", "\n".join(parts)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout

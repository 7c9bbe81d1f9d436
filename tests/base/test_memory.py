"""With 2 GB of memory, a call near a stated limit answers, or refuses at once."""

import os
import subprocess
import sys

import pytest

pytest.importorskip("resource")

PROGRAM = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))
from moonmaj import *
from moonmaj import arrays
from moonmaj.fast.sums import summed_counts
square = lambda n: Fillings([(1, n)] * n, [1] * n)
try:
    print({})
except ValueError as error:
    print(error)
"""
CALLS = {
    "summed_counts([(1, 1)] * 5000) == [2**5000]": "True",
    "sum(summed_counts([(1, 2)] * 70)) == 3**70": "True",
    "summed_counts([(1, 1)] * 100_000)": "bytes, and the limit is 1,000,000,000",
    "summed_counts([(1, 75)] * 75)": "steps on bits, and the limit is 500,000,000,000",
    "set(maj_counts(Fillings([(1, 2)] * 100_001, [100_000, 1])))": "{1}",
    "len(next(arrays.blocks(Fillings([(1, 2)] * 24, [12, 12]), 300_000)))": "300000",
    "len(next(arrays.blocks(square(3), 10**30)))": "6",
    "len(arrays.members(Fillings([(1, 10)] * 11, [2] + [1] * 9)))": "1,500,000,000",
    "next(arrays.blocks(square(12), 4_000_000)).size > 40_000_000": "True",
    "arrays.blocks(square(30), 10**30)": "ask for smaller blocks",
    "arrays.all_fillings([(1, 10**7), (1, 23)])": "more than 1,500,000,000 bytes",
    "arrays.same_distributions(arrays.maj, arrays.ne, [(1, 8)] * 8)": "bytes",
    "Fillings([(1, 2)] * 400, [200, 200])[: 10**6]": "100,000,000 rows in all",
    "joint_distribution([int, lambda x: 0], [24_999_999])": "room for over",
}


@pytest.mark.parametrize("call", CALLS)
def test_it_answers_or_refuses(call):
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}  # each reserves memory
    command = [sys.executable, "-c", PROGRAM.format(call)]
    run = subprocess.run(command, env=one_thread, capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")
    assert CALLS[call] in run.stdout

"""The running example, and random fillings, for tests and benchmarks."""

from pathlib import Path

from moonmaj import Filling, Moon

ROOT = Path(__file__).parents[1]
CORPUS = ROOT / "tests/tools/reading/corpus"
SHAPE = Moon([(2, 3), (2, 3), (1, 5), (1, 6), (1, 6), (1, 6), (2, 4)])
FIGURE_2 = Filling(SHAPE, [3, 3, None, 5, 1, 4, 2])


def random_rows(rng, height, width, left_aligned=False):
    """Nested rows that narrow evenly from the full width to a few cells."""
    lengths = sorted((rng.randint(1, width) for _ in range(height - 1)), reverse=True)
    first, last, above, below = 1, width, [], [(1, width)]
    for length in lengths:
        first = 1 if left_aligned else rng.randint(first, last - length + 1)
        last = first + length - 1
        rng.choice([above, below]).append((first, last))
    return above[::-1] + below


def random_filling(rng, height, width, left_aligned=False, empty=0.1):
    rows = random_rows(rng, height, width, left_aligned)
    ones = [None if rng.random() < empty else rng.randint(*span) for span in rows]
    return Filling(Moon(rows), ones)

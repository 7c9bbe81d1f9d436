"""θ against its recipe, written out on bare lists with no code of moonmaj."""

from random import Random

import pytest

import literal
from moonmaj import (
    Filling,
    Moon,
    all_fillings,
    column_descents,
    from_word,
    maj,
    moons,
    moons_within,
    ne,
    recode,
    theta,
    theta_inverse,
    to_word,
    words,
)
from moonmaj.bijections.theta import _net_gains, maj_parts, slab_words
from samples import random_filling


def descents(w):
    return [i for i in range(1, len(w)) if w[i - 1] > w[i]]


def foata(w):
    image = []
    for a in w:
        rotated, piece = [], []
        for x in image:
            if (x > a) == (image[-1] > a):
                rotated, piece = [*rotated, x, *piece], []
            else:
                piece.append(x)
        image = [*rotated, a]
    return image


def slabs(rows):
    """Each as its rows and its letters: the shortest first, and left before right."""
    m, found = max(last for _, last in rows), []
    for c in range(1, m + 1):
        met = [r for r, (first, last) in enumerate(rows) if first <= c <= last]
        found += [] if found and found[-1][0] == met else [(met, [])]
        found[-1][1].append(m + 1 - c)
    return m, sorted(found, key=lambda slab: len(slab[0]))


def by_the_recipe(M):
    m, in_order = slabs(M.shape.rows)
    left = {r: m + 1 - c for r, c in enumerate(M.ones) if c}
    nonempty, pieces = sorted(left, reverse=True), []
    for met, letters in in_order:
        u = [left[r] for r in reversed(met) if r in left]
        b, parts = [x for x in u if x in letters], []
        for i in range(len(b)):
            before = sum(descents(u))
            u.remove(b[i])
            parts.append(before - sum(descents(u)) - len(descents(b[i:])))
        pieces.append((met, foata(b), parts))
        left = {r: x for r, x in left.items() if x not in letters}
    word = []
    for met, b, parts in reversed(pieces):
        start = sum(r > met[-1] for r in nonempty)
        w = word[start : len(word) - sum(r < met[0] for r in nonempty)]
        before = sorted(len(w) - n if w and b[0] > w[0] else n for n in parts)
        for x, n in reversed(list(zip(b, before, strict=True))):
            word.insert(start + n, x)
    ones = dict(zip(nonempty, word, strict=True))
    return tuple(m + 1 - ones[r] if r in ones else None for r in range(len(M.ones)))


def inside_slabs(M):
    return {
        c for c in column_descents(M) if M.shape.columns[c - 1] == M.shape.columns[c]
    }


@pytest.mark.no_cover
def test_every_small_filling():
    small = [M for shape in moons_within(3, 4) for M in all_fillings(shape)]
    small += [
        M for shape in (*moons(4, 4), *moons(5, 3)) for M in all_fillings(shape, False)
    ]
    for M in small:
        N = theta(M)
        assert (N.ones, ne(N), theta_inverse(N)) == (by_the_recipe(M), maj(M), M)
    assert len(small) > 25_000


def test_random_large_fillings():
    rng = Random(12)
    for _ in range(100):
        M = random_filling(rng, rng.randint(1, 40), rng.randint(1, 12))
        N = theta(M)
        assert (N.ones, literal.chains(N)[0]) == (by_the_recipe(M), maj(M))
        assert (theta_inverse(N), inside_slabs(N)) == (M, inside_slabs(M))
        assert all(_net_gains(u, b) == maj_parts(u, b) for _, u, b in slab_words(M))
        w = rng.choices(range(1, 6), k=rng.randrange(12))
        assert to_word(theta(from_word(w))) == foata(w) == words.foata(w)


def test_it_is_recode_where_each_slab_is_one_column():
    for M in all_fillings(Moon([(3, 3), (2, 3), (1, 4), (2, 4), (2, 3)]), False):
        assert theta(M) == recode(M)


@pytest.mark.no_cover
def test_1000_rows():
    M = Filling([(1, 9)] * 1000, Random(1).choices(range(1, 10), k=1000))
    assert (ne(N := theta(M)), theta_inverse(N)) == (maj(M), M)

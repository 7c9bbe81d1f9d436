"""The steps in the proof of Theorem 4.1."""

from hypothesis import given

from moonmaj import maj, ne, words
from moonmaj.formula.insertion import gain, insertions, transfer
from moonmaj.formula.peeling import column_words
from strategies import fillings


@given(fillings())
def test_the_columns_gains_add_up(M):
    pairs = [(word, rest) for _, word, rest in column_words(M)]
    assert sum(words.maj(u) - words.maj(v) for u, v in pairs) == maj(M)
    assert sum(words.inv(u) - words.inv(v) for u, v in pairs) == ne(M)


def test_transfer_permutes_the_insertions_and_keeps_their_gains():
    every = list(insertions(3, 4))
    assert sorted(transfer(b, 2) for b in every) == sorted(every)
    for b in every:
        assert gain([2, 1, 3], 0, b) == gain([1, 3, 2], 0, transfer(b, 2))

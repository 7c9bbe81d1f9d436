"""Words and partitions: listed, and translated into fillings."""

from itertools import permutations

from sympy.utilities.iterables import multiset_partitions

import moonmaj
from moonmaj import Moon, all_fillings, maj, partitions, words
from moonmaj.objects.arc_diagrams import (
    pmaj_by_words,
)


def test_rearrangements():
    w = [2, 1, 2, 3, 1]
    assert list(words.rearrangements(w)) == sorted(set(permutations(w)))


def test_listed_partitions_against_sympy():
    every = sorted(multiset_partitions(list(range(1, 7))))
    assert sorted(partitions.set_partitions(6)) == every
    perfect = [P for P in every if {len(block) for block in P} == {2}]
    assert sorted(partitions.perfect_matchings(3)) == perfect


def test_ferrers_fillings_go_there_and_back():
    for M in all_fillings(Moon.from_lengths([4, 3, 2, 1])):
        graph = moonmaj.to_graph(M)
        assert moonmaj.from_graph(*graph) == M
        assert moonmaj.from_linked_partition(moonmaj.to_linked_partition(M)) == M
        if max(M.sums) <= 1:
            unused = [v for v, s in zip(graph.left, M.sums, strict=True) if not s]
            matching = moonmaj.to_matching(M)
            assert moonmaj.from_matching(matching, unused) == M
            assert pmaj_by_words(matching) == maj(M)

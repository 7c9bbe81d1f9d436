"""What every public function accepts, and how it refuses the rest."""

from inspect import isfunction, signature

import numpy
import pytest
import sympy

import moonmaj
from moonmaj import (
    Filling,
    Fillings,
    Moon,
    words,
)
from samples import FIGURE_2, SHAPE


@pytest.mark.parametrize("integer", [numpy.int8, numpy.uint64, sympy.Integer])
def test_foreign_integers_become_pythons(integer):
    rows = [map(integer, span) for span in SHAPE.rows]
    M = Filling(Moon(rows), [one and integer(one) for one in FIGURE_2.ones])
    F = Fillings(M.shape, map(integer, M.sums), [integer(3)])
    assert repr((M, F)) == repr((FIGURE_2, Fillings.containing(FIGURE_2)))
    assert words.maj([integer(n) for n in range(100, 0, -1)]) == 4950
    assert moonmaj.unrank(F, integer(3)) == list(F)[3]


def test_arrays_and_ranges():
    assert Moon(numpy.array(SHAPE.rows)) == SHAPE
    assert words.foata(numpy.array([3, 1, 4, 2])) == [3, 4, 1, 2]
    assert moonmaj.partitions.crossings({frozenset({1, 3}), frozenset({2, 4})}) == 1
    assert Fillings(SHAPE, FIGURE_2.sums, {3}) == Fillings.containing(FIGURE_2)
    assert words.maj(sympy.Matrix([1, 3, 2])) == words.maj("132") == 2
    assert moonmaj.from_word(range(1, 4)).ones == (1, 2, 3)


REFUSALS = {
    "Moon([(2, 3), (1, 2)])": "rows 1 and 2 are not nested",
    "Moon([(1, 2), (1, 1), (1, 2)])": "column 2 has a gap in row 2",
    "Moon([(1, 2), (2, 2), (1, 2)])": "column 1 has a gap in row 2",
    "Moon([(2, 3)])": "leftmost column must be 1",
    "Moon([(1, 2), (2, 1)])": "row 2 is",
    "Moon([(1, 10**12)])": "row 1 is .* 10,000,000",
    "Moon([(1, 2), (1, 2.0)])": "row 2 must be two integers",
    "Moon.from_lengths([2, 1, 0])": "row 3 has length 0, but a row needs a cell",
    "Moon(7)": "row list expected",
    "str(Moon([(1, 10**7)] * 3))": "a grid has at most",
    "list(moons(-1, 2))": "negative",
    "Filling(SHAPE, [1, 3, None, 5, 1, 4, 2])": "row 1 covers columns 2 to 3",
    "Filling(SHAPE, [3])": "1 ones were given for 7 rows",
    "Filling([(1, 2)], ['1'])": "row 1 is '1', not an integer",
    "Fillings(SHAPE, [1, 2])": "2 column sums given for 6 columns",
    "Fillings(SHAPE, [1, -1, 2, 1, 1, 0])": "column 2 is negative",
    "Fillings(SHAPE, [0] * 6, [8])": "no row 8",
    "Fillings(SHAPE, [0] * 6, [0])": "no row 0",
    "maj([3, 1, 2])": "a Filling is needed.*words.maj",
    "ne([3, 1, 2])": "words.inv",
    "psi([3, 1, 2])": "words.foata",
    "maj(F)": "use distribution",
    "words.maj(M)": "not a Filling; use maj",
    "Moon([3, 2, 1])": "from_lengths",
    "alpha([(1, 2)])": "a Moon is needed",
    "words.maj('3 10 1'.split())": "'10' comes before '3'; convert",
    "partitions.crossings([['1', '3'], ['2', '10']])": "with int",
    "from_word('3142')": "parse_word",
    "from_set_partition('13|24')": "parse_partition",
    "draw(F, row_labels='ab')": "only a caption",
    "draw(M, chains=True)": "pairs of cells",
    "parse('filling.txt')": "not its name",
    "words.maj('3 1 2')": "parse_word",
    "words.maj([1.0, 2.0])": "letter 1 is 1.0",
    "partitions.crossings('13|24')": "parse_partition",
    "partitions.crossings([[1, 3], ['a', 'b']])": "only integers, or only strings",
    "partitions.crossings([[1, 3.0]])": "3.0, not an integer",
    "partitions.crossings([{1: 2}])": "not a dict",
    "column_rectangle(SHAPE, 0)": "no column 0",
    "rectangle_maj(M, (1, 2, 3))": "a top, a bottom",
    "rectangle_des(M, (0, 2, 2, 3))": "rows count from 1",
    "rectangle_maj(M, (0, 2, 2, 3))": "rows count from 1",
    "Fillings([(1, 2)] * 40, [20, 20])[:]": "a slice has at most",
    "Filling.from_cells(SHAPE, [(1, 2), (1, 3)])": "row 1 is given twice",
    "Filling.from_cells(SHAPE, [(0, 2)])": "no row 0",
    "Filling.from_cells(SHAPE, [(8, 2)])": "no row 8",
    "Filling.from_cells(SHAPE, [(1, 1)])": "row 1 covers columns 2 to 3",
    "Filling.from_cells(SHAPE, [(1, 2, 3)])": "a row and a column",
    "Filling.from_cells(SHAPE, [3, 3])": "list expected",
    "Filling.from_matrix('01')": "parse",
    "Filling.from_matrix([0, 1])": "row 1: entry list expected",
    "Filling.from_matrix([[0, 2]])": "row 1, column 2 holds 2",
    "Filling.from_matrix([[0, '1']])": "row 1, column 2 holds '1'",
    "Filling.from_matrix([[0, 1], [1, 1]])": "row 2 has 2 1s",
    "Filling.from_matrix([[0, None, 1]])": "row 1 has a gap",
    "Filling.from_matrix([[1], [None]])": "row 2 has no cell",
    "psi('01')": "a Filling is needed",
    "count(M)": "a set of fillings is needed",
    "h_vector(M)": "a set of fillings is needed",
    "words.inv([1, 'a'])": "letter 2",
    "from_word([1, 0])": "letter 2 is 0, but must be positive",
    "from_word([3], letters=2)": "at most 2",
    "to_word(M)": "rectangle",
    "to_graph(M)": "Ferrers",
    "objects.translations.maj_by_rows(M)": "not top-aligned",
    "from_set_partition([[1, 3]])": "element 2 is in no block",
    "from_set_partition([[1, 2], [2]])": "element 2 appears twice",
    "from_set_partition([[1], []])": "empty block",
    "partitions.pmaj([[1, 2], [2]])": "element 2 appears twice",
    "from_set_partition([[0, 1]])": "not positive",
    "partitions.pmaj([[1], []])": "empty block",
    "from_graph([1], [3], [])": "each vertex",
    "from_graph([2], [1], [])": "first vertex",
    "from_graph([1, 2], [3], [(1, 2)])": r"arc \[1, 2\]",
    "from_graph([1, 2], [3], [(1, 3), (2, 3)])": "vertex 3 is the right end of two",
    "from_matching([[1, 2, 3]])": r"arc \[1, 2, 3\]",
    "to_set_partition(from_word([1, 2]))": "not the staircase",
    "to_set_partition(parse('10\\n1'))": "column 1 has 2 1s",
    "from_linked_partition([[1, 3], [2, 3]])": "does not fit",
    "permute_columns(F, [1, 1])": "once each",
    "permute_columns(F, [2, 1, 3, 4, 5, 6])": "row 1 would have a gap",
    "phi(M)": "not left-aligned; use psi",
    "phi_inverse(M)": "not left-aligned; use psi",
    "tau(M)": "needs a rectangle",
    "from_stack_keeping_maj(M, SHAPE)": "not on the left-aligned stack",
    "trace(maj, M)": "can be traced",
    "trace(from_stack_keeping_ne, M)": "need a shape",
    "trace(psi, [1] * 151)": "at most 150",
    "unrank(F, 36)": "less than the count",
    "unrank(F, -1)": "at least 0",
    "sample(Fillings(SHAPE, [0] * 6))": "empty",
    "sample(F, 'seed')": "the seed is",
    "maj_mean(Fillings(SHAPE, [0] * 6))": "empty",
    "q_binomial(10**12, 10**6)": "degree .* product form",
    "q_binomial(2000, 1000)": "bits",
    "distribution(lambda M: -1, F)": "between 0 and .* add a constant",
    "joint_distribution([], F)": "must be a statistic",
    "joint_distribution([lambda M: 10**5] * 2, F)": "room for over",
    "chain_generating_function(Fillings([(1, 2)] * 200, [100, 100]))": "below 5,000",
    "Filling([(1, 2)] * 2, {1: 2, 2: 1})": "not a dict",
    "Fillings(SHAPE, [0] * 6, {3: 1})": "not a dict",
    "words.maj({3, 1, 2})": "not a set",
    "show([1, 2, 1])": "a Poly is needed",
    "coefficients(joint_distribution([maj, ne], F))": "a Poly in one variable",
    "distribution(F, maj)": "statistic must be a function",
    "equidistributed(maj, 'ne')": "statistic must be a function",
    "check(F, bool)": "claim must be a function",
    "check(lambda M: (False for _ in M.ones), F)": "wrap it in all",
    "search(PAPER_CLAIMS, 2, 2)": "one claim is needed",
    "search(Claim('name', True), 2, 2)": "claim must be a function",
    "from_stack_keeping_maj(M, M)": "row list expected",
    "draw(M, ne_chains(M))": "caption must be text",
    "draw(M, chains='ne')": "pairs of cells",
    "draw(M, shade=maximal_rectangles(SHAPE))": "shade must be one Rectangle",
    "draw(M, chains=[((1, 1), (1, 1))])": "chains must be pairs of cells that differ",
    "draw(M, chains=[(1, 2)])": "chains must be pairs",
    "draw(M, row_labels=3)": "row_labels must be a list",
    "draw_arcs([(1, 2)], highlight=(1, 2))": "highlight: end of an arc list expected",
    "draw_arcs(3)": "arcs: arc list expected",
    "draw_arcs([], 3)": "caption must be text",
    "draw_distribution([10**400, 1])": "counts of a similar size; give normal=False",
    "draw_distribution([0, 0])": "the counts need a positive one",
    "gallery(draw(M))": "pictures must be a list",
    "explain(M)": "a Trace is needed",
    "search(Claim('a', bool, False, 1), 1, 1)": "applies_to must be a function",
    "gallery(F)": "call draw",
    "check(bool, [])": "nothing was checked",
    "search(bool, 0, 3)": "from 1 to 30",
    "search(bool, 12, 12)": "the limit is",
    "verify(2, 2, claims=[])": "must be a claim",
    "draw(from_word([1] * 501))": "at most 500 rows",
    "draw([1, 2])": "cannot draw a list",
    "draw_arcs([(2, 2)])": "two different",
    "gallery([draw(M)] * 401)": "400 panels",
}


@pytest.mark.parametrize(("call", "message"), REFUSALS.items())
def test_refusals_name_the_place_and_the_rule(call, message):
    names = {"SHAPE": SHAPE, "M": FIGURE_2, "F": Fillings.containing(FIGURE_2)}
    with pytest.raises(ValueError, match=message):
        eval(call, vars(moonmaj) | names)


TAKES_AN_OBJECT = [
    name
    for name in moonmaj.__all__
    if isfunction(function := getattr(moonmaj, name))
    and next(iter(signature(function).parameters)) in ("filling", "fillings", "shape")
    and name != "summed_generating_function"  # it takes a shape's rows too
]


@pytest.mark.parametrize("name", TAKES_AN_OBJECT)
def test_the_wrong_kind_of_object_is_a_value_error(name):
    function, F = getattr(moonmaj, name), Fillings.containing(FIGURE_2)
    first, *others = signature(function).parameters.values()
    right = {"filling": FIGURE_2, "fillings": F, "shape": SHAPE}[first.name]
    rest = [1 for parameter in others if parameter.default is parameter.empty]
    for wrong in FIGURE_2, F, SHAPE, [1, 2], [(1, 2)], "01", 5, None:
        if wrong is not right:
            with pytest.raises(ValueError, match="is needed"):
                function(wrong, *rest)

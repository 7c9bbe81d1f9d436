"""Each claim is asked of the right cases."""

import pytest

import literal
from moonmaj import Fillings, fillings_within, se, verify
from moonmaj.evidence import claims
from samples import FIGURE_2, SHAPE


@pytest.mark.no_cover
def test_each_claim_is_tried_on_every_case_that_it_speaks_of():
    every = list(fillings_within(3, 3))
    cells = [literal.cells_of(M.shape.rows) for M in every]
    stacks = [all((i, 1) in shape for i, _ in shape) for shape in cells]
    hanging = [all((1, j) in shape for _, j in shape) for shape in cells]
    rectangles = [len(set(M.shape.rows)) == 1 for M in every]
    sets = {(M.shape, M.sums, M.empty_rows) for M in every}
    expected = {"2.5": len(every), "3.1": sum(hanging), "5.8": sum(rectangles)}
    expected |= dict.fromkeys("4.1 4.3 4.4 4.5 5.9 5.10 5.11".split(), len(sets))
    expected |= dict.fromkeys("5.4 5.6 5.7".split(), sum(stacks))
    with_a_1 = sum(M.shape.is_left_aligned and bool(M.cells) for M in every)
    expected |= dict.fromkeys("5.2, 5.3 5.5 1".split(), with_a_1)
    assert {name.split()[1]: n for name, n in verify(3, 3).cases} == expected


def test_the_product_formula_can_be_asked_of_another_statistic():
    members = list(Fillings.containing(FIGURE_2))
    assert claims.has_product_formula(se, members)
    assert not claims.has_product_formula(lambda M: M.ones[0], members)


def test_an_empty_set_has_the_product_0():
    assert list(claims.product_of(Fillings(SHAPE, [0] * 6))) == []

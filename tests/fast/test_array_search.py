"""The search on arrays gives the report that the search on fillings gives."""

import numpy as np
import pytest

from moonmaj import arrays, des, equidistributed, maj, ne, se, search


def top(shape, ones):
    return ones[:, 0]


def bottom(shape, ones):
    return ones[:, -1]


def capped(shape, ones):
    return np.minimum(arrays.maj(shape, ones), 3)


def one_at_a_time(statistic):
    def value(M):
        return int(statistic(M.shape, np.array([[c or 0 for c in M.ones]]))[0])

    value.__name__ = statistic.__name__
    return {arrays.maj: maj, arrays.ne: ne, arrays.se: se, arrays.des: des}.get(
        statistic, value
    )


@pytest.mark.parametrize("empty_rows", [True, False])
@pytest.mark.parametrize(
    ("one", "other", "ok"),
    [
        (arrays.maj, arrays.se, True),
        (arrays.des, arrays.ne, False),
        (top, bottom, False),
        (capped, arrays.ne, False),
    ],
)
@pytest.mark.no_cover
def test_the_reports_are_equal(one, other, ok, empty_rows):
    claim = equidistributed(one_at_a_time(one), one_at_a_time(other))
    expected = search(claim, 4, 3, empty_rows)
    found = arrays.search(one, other, 4, 3, empty_rows)
    assert (found, found.ok) == (expected, ok)
    assert found.distributions == expected.distributions


@pytest.mark.parametrize(
    ("statistic", "message"),
    [
        (lambda shape, ones: ones.sum(), "gave 1 for 2 lines.*axis=1"),
        (lambda shape, ones: ones.sum(axis=0), r"an array of shape \(1,\) for 2"),
        (lambda shape, ones: ones, r"an array of shape \(2, 1\)"),
        (lambda shape, ones: None, "gave None"),
    ],
)
def test_a_statistic_of_the_wrong_shape_is_told_so(statistic, message):
    with pytest.raises(ValueError, match=message):
        arrays.same_distributions(statistic, arrays.ne, [(1, 1)])
    report = arrays.search(arrays.ne, statistic, 3, 3)
    assert (report.ok, report.counterexample) == (False, None)
    with pytest.raises(ValueError, match=message):
        raise report.error


def test_a_statistic_that_raises_is_not_refuted():
    report = arrays.search(lambda shape, ones: shape.one, arrays.ne, 3, 3)
    assert (type(report.error), report.counterexample) == (AttributeError, None)


def test_a_box_too_large_for_memory_is_refused_at_once():
    with pytest.raises(ValueError, match="bytes"):
        arrays.search(arrays.maj, arrays.ne, 15, 2)


def test_values_that_cannot_be_sorted_are_still_compared():
    def as_objects(statistic):
        return lambda S, ones: np.array([n or "none" for n in statistic(S, ones)], "O")

    report = arrays.search(as_objects(arrays.maj), as_objects(arrays.ne), 3, 3)
    assert (report.ok, report.fillings) == (True, 1529)

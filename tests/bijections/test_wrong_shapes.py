"""A map refuses a shape that only just misses being of its kind."""

import pytest

from moonmaj import Filling, Moon, gamma, phi, phi_inverse, tau, tau_inverse


@pytest.mark.parametrize("function", [tau, tau_inverse])
def test_two_row_lengths_are_no_rectangle(function):
    with pytest.raises(ValueError, match="needs a rectangle"):
        function(Filling(Moon([(1, 2), (1, 1)]), [2, 1]))


@pytest.mark.parametrize("function", [gamma, phi, phi_inverse])
def test_the_row_that_is_not_left_aligned_is_named(function):
    with pytest.raises(ValueError, match="row 3 starts in column 2"):
        function(Filling(Moon([(1, 2), (1, 2), (2, 2)]), [1, 2, 2]))


def test_a_word_is_sent_to_foatas_map():
    with pytest.raises(ValueError, match=r"; use words\.foata for a word"):
        phi([2, 1])

"""Each public name has its arguments and an example in its own docstring."""

import doctest
import inspect
import re
from operator import attrgetter

import pytest

import moonmaj
from docstrings import DOCSTRINGS

each_name = pytest.mark.parametrize("name", DOCSTRINGS)


def examples(name):
    return doctest.DocTestParser().get_examples(DOCSTRINGS[name])


def test_the_api_page_lists_the_public_names():
    assert {name.partition(".")[0] for name in DOCSTRINGS} >= set(moonmaj.__all__)


@each_name
def test_the_example_uses_the_name_and_prints_what_it_says(name):
    source = "".join(example.source for example in examples(name))
    outputs = [example.want for example in examples(name)]
    assert re.search(rf"\b{name.split('.')[-1]}\b", source)
    assert outputs[-1] and not {"True\n", "False\n"} & set(outputs)
    namespace = {public: getattr(moonmaj, public) for public in moonmaj.__all__}
    test = doctest.DocTest(examples(name), namespace, name, None, 0, None)
    assert doctest.DocTestRunner().run(test).failed == 0


@each_name
def test_the_text_names_every_argument_and_member(name):
    item = attrgetter(name)(moonmaj)
    wanted = set(inspect.signature(item).parameters if callable(item) else ())
    if inspect.isclass(item):
        wanted |= {member for member in vars(item) if not member.startswith("_")}
    quoted = " ".join(re.findall("`(.*?)`", DOCSTRINGS[name].split(">>> ")[0], re.S))
    assert wanted - {"self", *re.findall(r"\w+", quoted)} == set()

"""From text, as people type it and programs print it, to a filling.

There are two stages: `split` turns text into a `Table` of fields, and `interpret` turns
a table into a filling. `find` hands them the parts of a file that are not prose.
A text is either read or refused; where two readings differ, none is chosen.

In the patterns, a group that is repeated with `++` or `*+` must be atomic, `(?>…)`.
Python before 3.11.5 mishandles any other.
"""

from .forms import parse, parse_all
from .notation import parse_partition, parse_word

__all__ = ["parse", "parse_all", "parse_partition", "parse_word"]

"""From text, as people type it and programs print it, to a filling."""

from .forms import parse, parse_all
from .notation import parse_partition, parse_word

__all__ = ["parse", "parse_all", "parse_partition", "parse_word"]

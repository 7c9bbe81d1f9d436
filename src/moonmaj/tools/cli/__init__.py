"""The command `moonmaj`."""

from .entry import main

__all__ = ["main"]

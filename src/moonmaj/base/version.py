# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum edbb28a5, so that `make tangle` can spare an edit.
"""The version of the library and of the book."""

__version__ = "1.5.0"

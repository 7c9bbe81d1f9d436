# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 1b1a743a, so that `make tangle` can spare an edit.
"""The version of the library and of the book."""

__version__ = "2.0.0"

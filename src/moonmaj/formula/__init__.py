# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum e3af5f10, so that `make tangle` can spare an edit.
"""Chapter 4: the product formula and its proof; chapter 8: codes."""

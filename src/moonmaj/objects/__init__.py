# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum f0d7f2b9, so that `make tangle` can spare an edit.
"""Words, partitions, shapes, fillings and their statistics."""

# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 0168e0b5, so that `make tangle` can spare an edit.
"""Chapters 1 to 3: words, partitions, shapes, fillings and their statistics."""

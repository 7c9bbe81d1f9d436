# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""Chapters 1 to 3: words, partitions, shapes, fillings and their statistics."""

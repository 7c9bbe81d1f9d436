# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""Fast statistics and products, counting, sampling and distributions."""

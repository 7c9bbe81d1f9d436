# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""Chapter 4: the product formula and the steps of its proof."""

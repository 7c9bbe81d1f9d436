# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""Chapter 4: the product formula and its proof; chapter 8: codes."""

# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""Chapter 5 and the appendix: the maps that turn maj into ne."""

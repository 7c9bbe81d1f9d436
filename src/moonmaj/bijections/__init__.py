# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 2721b5d4, so that `make tangle` can spare an edit.
"""Chapter 5 and the appendix: the maps that turn maj into ne."""

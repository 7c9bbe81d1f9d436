# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum a3f9eaea, so that `make tangle` can spare an edit.
"""Chapter 5, the appendix and θ: the maps that turn maj into ne."""

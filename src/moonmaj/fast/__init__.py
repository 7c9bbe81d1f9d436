# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum b5a179cf, so that `make tangle` can spare an edit.
"""Fast statistics and products, counting, sampling and distributions."""

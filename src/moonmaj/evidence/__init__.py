# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 7c982d59, so that `make tangle` can spare an edit.
"""The search for counterexamples, and the paper's claims as tests."""

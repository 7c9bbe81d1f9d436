# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 9049bd24, so that `make tangle` can spare an edit.
"""Integers, polynomials and finite checks: what every chapter uses."""

# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum 9049bd24, so that `make tangle` can spare an edit.
"""Integers, polynomials and finite checks: what every chapter uses."""

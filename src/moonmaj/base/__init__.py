# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""Integers, polynomials and finite checks: what every chapter uses."""

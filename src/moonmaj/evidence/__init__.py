# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""The search for counterexamples, and the paper's claims as tests."""

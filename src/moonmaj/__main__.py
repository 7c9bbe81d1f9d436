# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum 4a248680, so that `make tangle` can spare an edit.
"""`python -m moonmaj` is the command `moonmaj`."""

from .tools.cli import main

if __name__ == "__main__":
    raise SystemExit(main())

# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
"""`python -m moonmaj` is the command `moonmaj`."""

from .tools.cli import main

if __name__ == "__main__":
    raise SystemExit(main())

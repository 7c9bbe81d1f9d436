"""The exit statuses. Scripts act on them, so each has one meaning."""

SUCCESS = 0
COUNTEREXAMPLE = 1
BAD_INPUT = 2
UNFINISHED = 3
UNFORESEEN = 70  # EX_SOFTWARE of sysexits.h
INTERRUPTED = 130

"""Help on testing claims."""

TEXT = """
## check
`claim` is a function that gives true or false for each of `cases`, of which
there must be at least one.

>>> check(lambda M: ne(psi(M)) == maj(M), fillings_within(3, 3))
Holds in all 1,529 cases.
>>> check(lambda w: words.maj(w) == words.inv(w), words.rearrangements("abc"))
Fails in case 2: ('a', 'c', 'b')

## search
`claim` is a Claim, or a function of a filling that should give true. The
box is `rows` by `columns`. If `empty_rows` is false, every row has a 1.

>>> print(search(lambda M: maj(M) == ne(M), 3, 3))
Counterexample: "lambda" fails on this filling
0 1
0 1
1 0

## Claim
`name` is what a report calls it. `holds` is the test, and should give true.
`applies_to` is a function of a shape, and limits the claim to the shapes
for which it gives true.

>>> small = Claim("small", lambda members: len(members) < 3, about_sets=True)
>>> print(search(small, 3, 3))
Counterexample: "small" fails on the set that contains this filling
0 1
1 0
1 0

## equidistributed
`one` and `other` are functions of a filling. Give the result to `search` or
`verify`.

>>> print(search(equidistributed(ne, se), 3, 3))
No counterexample in 1,529 fillings of 74 shapes.
        1,308  ne and se are equidistributed

## verify
The box is `rows` by `columns`. If `empty_rows` is false, every row has a 1.
`claims` lists what `search` takes, each with its own name; the default is
`PAPER_CLAIMS`. `executor` is one of `concurrent.futures`, or of Dask. A run
goes on from its `checkpoint`, if that file exists.

>>> print(verify(3, 3, claims=PAPER_CLAIMS[:3]))
No counterexample in 1,529 fillings of 74 shapes.
        1,529  Proposition 2.5
          665  Proposition 3.1
        1,308  Theorem 4.1

## Report
`search` and `verify` make one. `shapes` and `fillings` count what was
visited, and `cases` pairs each claim's name with a count. Unless the report
is `ok`, `failure` says what went wrong on the filling `counterexample`.
Reports add with `+`.

>>> report: Report = search(lambda M: maj(M) < 1, 2, 2)
>>> report.failure, report.counterexample.ones
('"lambda" fails on this filling', (2, 1))

## PAPER_CLAIMS
`PAPER_CLAIMS` is a tuple with a Claim for each of the paper's results about
fillings. `verify` tries them all by default.

>>> [claim.name for claim in PAPER_CLAIMS[:3]]
['Proposition 2.5', 'Proposition 3.1', 'Theorem 4.1']
"""

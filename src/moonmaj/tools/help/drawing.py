"""Help on drawing."""

TEXT = r"""
## draw
`thing` is a Moon, a Filling, a Fillings or a Trace, and `caption` is text.
`shade` is a Rectangle, and `chains` is a list such as `ne_chains` gives.
`row_labels` run from the top, and `column_labels` from the left.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> draw(M, "north-east chains", chains=ne_chains(M))
<Picture of 1 panel(s)>
>>> draw(Fillings.containing(M))
<Picture of 24 panel(s)>

## draw_arcs
`arcs` is a list of pairs of positive integers, and `caption` is text. The
arcs in `highlight`, each a tuple (left, right), stand out.

>>> draw_arcs([(1, 4), (2, 6), (3, 5)], size=7, highlight=[(3, 5)])
<Picture of 1 panel(s)>

## draw_distribution
`counts` is a list such as `maj_counts` gives, with at least two positive
entries. `caption` is text.

>>> F = Fillings(Moon([(1, 6)] * 6), [1] * 6)
>>> draw_distribution(maj_counts(F), "maj on the permutations of 6")
<Picture of 1 panel(s)>

## gallery
`pictures` are results of `draw` and its relatives, with at most 400 panels
in all.

>>> M = Filling([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [3, 2, 1, 2, 3])
>>> gallery([draw(M, "before"), draw(psi(M), "after")])
<Picture of 2 panel(s)>

## Picture
`draw` and its relatives make one. `panels` holds its parts, and `layout`
places them. If `is_trace` is true, the book's pages show them one at a
time. To save one, use `Path("m.svg").write_text(picture.svg(), "utf-8")`.

>>> picture: Picture = draw(from_word([1, 3, 2]))
>>> picture.svg()[:4], picture.tikz()[:19]
('<svg', '\\begin{tikzpicture}')
"""

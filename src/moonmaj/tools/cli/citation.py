"""BibTeX for the paper and for this software."""

from ... import __version__

BIBTEX = f"""\
@misc{{ChenPoznanovicYanYang2009,
  author = {{Chen, William Y. C. and Poznanovi{{\\'c}}, Svetlana and
            Yan, Catherine H. and Yang, Arthur L. B.}},
  title = {{Major Index for 01-Fillings of Moon Polyominoes}},
  year = {{2009}},
  eprint = {{0902.3637}},
  archivePrefix = {{arXiv}},
}}

@misc{{moonmaj,
  author = {{{{The moonmaj project}}}},
  title = {{{{moonmaj}}: the major index of 01-fillings of moon polyominoes}},
  year = {{2026}},
  note = {{Software and book, version {__version__}}},
}}"""

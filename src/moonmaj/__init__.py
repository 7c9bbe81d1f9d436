# Tangled from book/reference/front-door.md. Edit that, or `make stitch`.
# Checksum ed546f7f, so that `make tangle` can spare an edit.
"""The major index of 01-fillings of moon polyominoes."""

from . import partitions, words
from ._moved import keep_old_paths
from .base.checks import check
from .base.polynomials import coefficients, distribution, show
from .bijections.boards import Step, Trace
from .bijections.catalogue import trace
from .bijections.column_moves import (
    alpha,
    from_stack_keeping_maj,
    from_stack_keeping_ne,
    tau,
    tau_inverse,
    to_stack_keeping_maj,
    to_stack_keeping_ne,
)
from .bijections.delta import delta, phi_inverse, psi_inverse
from .bijections.gamma import gamma
from .bijections.phi import phi
from .bijections.psi import psi
from .evidence.claims import PAPER_CLAIMS
from .evidence.search import Claim, Report, equidistributed, search
from .fast.counting import count, rank, sample, unrank
from .fast.distributions import (
    chain_generating_function,
    joint_distribution,
    maj_mean,
    maj_variance,
    product_form,
)
from .fast.expansion import generating_function, maj_counts, q_binomial, q_multinomial
from .fast.given_maj import with_maj
from .fast.sweeps import maj, ne, se
from .formula.codes import (
    from_maj_code,
    from_ne_code,
    maj_code,
    ne_code,
    permute_filling,
    recode,
    recode_inverse,
)
from .formula.product import h_vector, permute_columns, product_formula
from .objects.fillings import (
    Filling,
    Fillings,
    all_fillings,
    fillings_within,
    ne_chains,
    se_chains,
    sets_within,
)
from .objects.major_index import (
    column_rectangle,
    maj_by_columns,
    maj_by_rectangles,
    maximal_rectangles,
    overlaps,
    rectangle_des,
    rectangle_maj,
)
from .objects.shapes import Moon, Rectangle, moons, moons_within
from .objects.translations import (
    from_graph,
    from_linked_partition,
    from_matching,
    from_set_partition,
    from_word,
    to_graph,
    to_linked_partition,
    to_matching,
    to_set_partition,
    to_word,
)
from .tools.drawing import Picture, draw, draw_arcs, draw_distribution, gallery
from .tools.help import add_help
from .tools.reading import parse, parse_all, parse_partition, parse_word
from .tools.runs import verify

__version__ = "1.1.0"
# ⟨What a star import brings⟩
__all__ = [
    "PAPER_CLAIMS",
    "Claim",
    "Filling",
    "Fillings",
    "Moon",
    "Picture",
    "Rectangle",
    "Report",
    "Step",
    "Trace",
    "all_fillings",
    "alpha",
    "chain_generating_function",
    "check",
    "coefficients",
    "column_rectangle",
    "count",
    "delta",
    "distribution",
    "draw",
    "draw_arcs",
    "draw_distribution",
    "equidistributed",
    "fillings_within",
    "from_graph",
    "from_linked_partition",
    "from_maj_code",
    "from_matching",
    "from_ne_code",
    "from_set_partition",
    "from_stack_keeping_maj",
    "from_stack_keeping_ne",
    "from_word",
    "gallery",
    "gamma",
    "generating_function",
    "h_vector",
    "joint_distribution",
    "maj",
    "maj_by_columns",
    "maj_by_rectangles",
    "maj_code",
    "maj_counts",
    "maj_mean",
    "maj_variance",
    "maximal_rectangles",
    "moons",
    "moons_within",
    "ne",
    "ne_chains",
    "ne_code",
    "overlaps",
    "parse",
    "parse_all",
    "parse_partition",
    "parse_word",
    "partitions",
    "permute_columns",
    "permute_filling",
    "phi",
    "phi_inverse",
    "product_form",
    "product_formula",
    "psi",
    "psi_inverse",
    "q_binomial",
    "q_multinomial",
    "rank",
    "recode",
    "recode_inverse",
    "rectangle_des",
    "rectangle_maj",
    "sample",
    "se",
    "se_chains",
    "search",
    "sets_within",
    "show",
    "tau",
    "tau_inverse",
    "to_graph",
    "to_linked_partition",
    "to_matching",
    "to_set_partition",
    "to_stack_keeping_maj",
    "to_stack_keeping_ne",
    "to_word",
    "trace",
    "unrank",
    "verify",
    "with_maj",
    "words",
]

keep_old_paths()
add_help(__name__)

# Tangled from book/reference/public-names.md. Edit that, or `make stitch`.
# Checksum f4880207, so that `make tangle` can spare an edit.
"""The major index of 01-fillings of moon polyominoes."""

import typing as _typing

from . import _old_pickles  # noqa: F401
from .base.version import __version__ as __version__

# ⟨Shapes and fillings⟩
from .objects.shapes import Moon as Moon
from .objects.shapes import Rectangle as Rectangle
from .objects.fillings import Filling as Filling
from .objects.fillings import Fillings as Fillings
from .objects.shapes import moons as moons
from .objects.shapes import moons_within as moons_within
from .objects.fillings import all_fillings as all_fillings
from .objects.fillings import fillings_within as fillings_within
from .objects.fillings import sets_within as sets_within
from .formula.product import permute_columns as permute_columns

# ⟨Statistics⟩
from .fast.sweeps import maj as maj
from .fast.sweeps import ne as ne
from .fast.sweeps import se as se
from .objects.refinements import des as des
from .objects.refinements import lift as lift
from .objects.refinements import column_descents as column_descents
from .objects.fillings import ne_chains as ne_chains
from .objects.fillings import se_chains as se_chains

# ⟨The definitions, as written⟩
from .objects.major_index import maximal_rectangles as maximal_rectangles
from .objects.major_index import overlaps as overlaps
from .objects.major_index import column_rectangle as column_rectangle
from .objects.major_index import rectangle_des as rectangle_des
from .objects.major_index import rectangle_maj as rectangle_maj
from .objects.major_index import maj_by_rectangles as maj_by_rectangles
from .objects.major_index import maj_by_columns as maj_by_columns
from .formula.product import product_formula as product_formula

# ⟨Generating functions⟩
from .formula.product import h_vector as h_vector
from .fast.expansion import generating_function as generating_function
from .fast.expansion import maj_counts as maj_counts
from .fast.sums import summed_generating_function as summed_generating_function
from .fast.products import product_form as product_form
from .base.polynomials import distribution as distribution
from .fast.distributions import joint_distribution as joint_distribution
from .fast.distributions import chain_generating_function as chain_generating_function
from .fast.distributions import maj_mean as maj_mean
from .fast.distributions import maj_variance as maj_variance
from .fast.expansion import q_binomial as q_binomial
from .fast.expansion import q_multinomial as q_multinomial
from .base.polynomials import coefficients as coefficients
from .base.polynomials import show as show

# ⟨Counting and sampling⟩
from .fast.counting import count as count
from .fast.counting import rank as rank
from .fast.counting import unrank as unrank
from .fast.counting import sample as sample
from .fast.given_maj import with_maj as with_maj
from .fast.given_maj import with_ne as with_ne

# ⟨Bijections⟩
from .bijections.psi import psi as psi
from .bijections.delta import psi_inverse as psi_inverse
from .bijections.phi import phi as phi
from .bijections.delta import phi_inverse as phi_inverse
from .bijections.gamma import gamma as gamma
from .bijections.delta import delta as delta
from .bijections.column_moves import alpha as alpha
from .bijections.column_moves import tau as tau
from .bijections.column_moves import tau_inverse as tau_inverse
from .bijections.column_moves import to_stack_keeping_maj as to_stack_keeping_maj
from .bijections.column_moves import from_stack_keeping_maj as from_stack_keeping_maj
from .bijections.column_moves import to_stack_keeping_ne as to_stack_keeping_ne
from .bijections.column_moves import from_stack_keeping_ne as from_stack_keeping_ne
from .bijections.catalogue import trace as trace
from .tools.telling.explanation import explain as explain
from .bijections.boards import Trace as Trace
from .bijections.boards import Step as Step

# ⟨Codes⟩
from .formula.codes import maj_code as maj_code
from .formula.codes import ne_code as ne_code
from .formula.codes import from_maj_code as from_maj_code
from .formula.codes import from_ne_code as from_ne_code
from .formula.codes import recode as recode
from .formula.codes import recode_inverse as recode_inverse
from .formula.codes import permute_filling as permute_filling
from .bijections.theta import theta as theta
from .bijections.theta import theta_inverse as theta_inverse

# ⟨Words⟩
from . import words as words
from .objects.translations import from_word as from_word
from .objects.translations import to_word as to_word

# ⟨Partitions and graphs⟩
from . import partitions as partitions
from .objects.translations import from_set_partition as from_set_partition
from .objects.translations import to_set_partition as to_set_partition
from .objects.translations import from_matching as from_matching
from .objects.translations import to_matching as to_matching
from .objects.translations import from_linked_partition as from_linked_partition
from .objects.translations import to_linked_partition as to_linked_partition
from .objects.translations import from_graph as from_graph
from .objects.translations import to_graph as to_graph

# ⟨Reading⟩
from .tools.reading import parse as parse
from .tools.reading import parse_all as parse_all
from .tools.reading import parse_word as parse_word
from .tools.reading import parse_partition as parse_partition

# ⟨Drawing⟩
from .tools.drawing import draw as draw
from .tools.drawing import draw_arcs as draw_arcs
from .tools.drawing import draw_distribution as draw_distribution
from .tools.drawing import gallery as gallery
from .tools.drawing import Picture as Picture

# ⟨Testing claims⟩
from .base.checks import check as check
from .base.checks import assume as assume
from .evidence.search import search as search
from .evidence.probing import probe as probe
from .evidence.probing import shrink as shrink
from .evidence.search import Claim as Claim
from .evidence.search import equidistributed as equidistributed
from .tools.runs import verify as verify
from .evidence.reports import Report as Report
from .evidence.claims import PAPER_CLAIMS as PAPER_CLAIMS

if not _typing.TYPE_CHECKING:  # a checker finds the same names above
    __all__ = ["partitions", "words"] + [
        name
        for name, item in sorted(globals().items())
        if name[0] != "_" and not isinstance(item, type(_typing))
    ]

"""Upper tails and large quantiles from the large-deviation expansion, plain and corrected."""

from tailproof._papers.ittrich_krause_richter import CITATION
from tailproof.algorithms import Algorithm, Option
from tailproof.algorithms.geometric._entries import START
from tailproof.algorithms.geometric._routine import routines
from tailproof.algorithms.large_deviation._claims import remainder_claim
from tailproof.algorithms.large_deviation._series import POWERS, STARTING_ORDER, kotz_kernel

OPTIONS = (
    Option(
        "order",
        2,
        f"a whole number from 0 to {len(POWERS)}, or {STARTING_ORDER} for the starting value",
        lambda order: STARTING_ORDER <= order <= len(POWERS),
    ),
    Option("tolerance", 1e-8, "at least 0 and below 1", lambda value: 0 <= value < 1),
    Option("max_iterations", 10_000, "a whole number from 1 to 10^7", lambda value: 1 <= value <= 10**7),
    START,
)

ALGORITHMS = tuple(
    Algorithm(
        name,
        f"The {title} large-deviation expansion, and its iteration for quantiles",
        f"Sections 4 and 5 and Appendix A of {CITATION}",
        routines(kotz_kernel, corrected, ("ncx2", "ncx2_kotz"), ("sf", "logsf", "isf")),
        OPTIONS,
        (remainder_claim(corrected),),
    )
    for name, title, corrected in (
        ("large_deviation", "plain", False),
        ("large_deviation_corrected", "corrected", True),
    )
)

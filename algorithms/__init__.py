"""The methods under test, other libraries' implementations beside them, and the means to declare your own.

Examples:
    >>> from tailproof.algorithms import registered
    >>> results = registered()["method2"].run("nct", "cdf", 39, {"df": 12, "nc": [38, 39]})
    >>> results.values.round(9).tolist()
    [0.495868185, 0.446304025]
"""

from tailproof._cases import Point
from tailproof.algorithms._framework import pickles
from tailproof.algorithms._framework.algorithm import Algorithm, Option
from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Status, portable
from tailproof.algorithms._framework.claims import Claim, Observed, Run
from tailproof.algorithms._framework.registry import registered
from tailproof.algorithms._framework.routines import Kernel, Results, Vectorized

__all__ = [
    "Algorithm",
    "Arithmetic",
    "Claim",
    "Kernel",
    "Observed",
    "Option",
    "Outcome",
    "Point",
    "Results",
    "Run",
    "Status",
    "Vectorized",
    "portable",
    "registered",
]

pickles.publish_classes(__name__)
pickles.alias_moved_modules()

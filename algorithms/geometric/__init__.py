"""Noncentral generalized χ² laws by the geometric method of Ittrich, Krause and Richter.

Examples:
    >>> from tailproof.algorithms import geometric
    >>> round(geometric.Distribution(df=4, nc=4, generator=geometric.Kotz(1, 1, 2)).cdf(10), 6)
    0.993725
"""

from tailproof.algorithms._framework.pickles import publish_classes
from tailproof.algorithms.geometric._applications import MeanTest, acceptance_robustness, rejection_robustness
from tailproof.algorithms.geometric._distribution import Distribution, NotConverged, intersection_percentage
from tailproof.algorithms.geometric._entries import ALGORITHMS as ALGORITHMS
from tailproof.algorithms.geometric._generators import Gaussian, Kotz, PearsonVII

__all__ = [
    "Distribution",
    "Gaussian",
    "Kotz",
    "MeanTest",
    "NotConverged",
    "PearsonVII",
    "acceptance_robustness",
    "intersection_percentage",
    "rejection_robustness",
]

publish_classes(__name__)

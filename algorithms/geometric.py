"""Noncentral generalized χ² laws by the geometric method of Ittrich, Krause and Richter.

>>> from tailproof.algorithms import geometric
>>> round(geometric.Distribution(df=4, nc=4, generator=geometric.Kotz(1, 1, 2)).cdf(10), 6)
0.993725
"""

from tailproof.algorithms._geometric_applications import MeanTest, acceptance_robustness, rejection_robustness
from tailproof.algorithms._geometric_calls import Distribution, NotConverged, intersection_percentage
from tailproof.algorithms._geometric_generators import Gaussian, Kotz, PearsonVII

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

"""Benton and Krishnamoorthy's two ways of summing a mixture of central laws."""

from tailproof.algorithms._mixtures import method1, method2

ALGORITHMS = (*method1.ALGORITHMS, *method2.ALGORITHMS)

"""The methods under test, and other libraries' implementations beside them.

>>> from tailproof.algorithms import registered
>>> results = registered()["method2"].run("nct", "cdf", 39, {"df": 12, "nc": [38, 39]})
>>> results.values.round(9).tolist()
[0.495868185, 0.446304025]
"""

from tailproof.algorithms._arithmetic import Status
from tailproof.algorithms._registry import registered

__all__ = ["Status", "registered"]

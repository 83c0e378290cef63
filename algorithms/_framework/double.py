"""IEEE double as an `Arithmetic`. numba resolves a module's attributes while it compiles, at no cost."""

import cmath
import math
import sys

import numpy as np

from tailproof.algorithms._framework.arithmetic import portable

eps, tiny = sys.float_info.epsilon, sys.float_info.min
inf, nan, pi = math.inf, math.nan, math.pi
exp, log, log1p, sqrt, lgamma, erfc = math.exp, math.log, math.log1p, math.sqrt, math.lgamma, math.erfc
expm1, sin, cos, acos, atan, zeros = math.expm1, math.sin, math.cos, math.acos, math.atan, np.zeros
floor = np.floor  # math.floor gives an integer, which can overflow


@portable
def lgamma_modulus(x: float, y: float) -> float:
    """Return ln |Γ(x + iy)| by Stirling's series, once z is so large that the rest is below 2e-17."""
    z, product = complex(x, y), 1.0
    while abs(z) < 18:
        product *= abs(z)
        z += 1
    w = 1 / z / z
    series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / z
    return ((z - 0.5) * cmath.log(z) - z + series).real + math.log(2 * math.pi) / 2 - math.log(product)

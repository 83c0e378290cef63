"""IEEE double as an `Arithmetic`. numba resolves a module's attributes while it compiles, at no cost."""

import math
import sys

import numpy as np

eps, tiny = sys.float_info.epsilon, sys.float_info.min
inf, nan, pi = math.inf, math.nan, math.pi
exp, log, log1p, sqrt, lgamma, erfc = math.exp, math.log, math.log1p, math.sqrt, math.lgamma, math.erfc
expm1, sin, cos, acos, atan, zeros = math.expm1, math.sin, math.cos, math.acos, math.atan, np.zeros
floor = np.floor  # math.floor gives an integer, which can overflow

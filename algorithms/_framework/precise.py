"""mpmath as an `Arithmetic`, in a context of its own so that the caller's precision is left alone."""

from collections.abc import Callable, MutableSequence
from functools import lru_cache

import mpmath

from tailproof._exact import Exact
from tailproof.algorithms._framework.arithmetic import Real


class Precise:
    def __init__(self, digits: int) -> None:
        self._context = context = mpmath.mp.clone()
        context.dps = digits
        self.eps, self.pi = +context.eps, +context.pi
        self.tiny, self.inf, self.nan = context.zero, context.inf, context.nan
        self.exp, self.floor, self.erfc = context.exp, context.floor, context.erfc
        self.log, self.log1p, self.sqrt = map(self._real_only, (context.log, context.log1p, context.sqrt))
        self.expm1, self.sin, self.cos, self.atan = context.expm1, context.sin, context.cos, context.atan
        self.acos = self._real_only(context.acos)
        self.zeros: Callable[[int], MutableSequence[Real]] = lambda count: [context.zero] * count
        self.lgamma: Callable[[Real], Real] = lambda x: context.loggamma(x).real
        self.lgamma_modulus: Callable[[Real, Real], Real] = lambda x, y: self.lgamma(context.mpc(x, y))

    def number(self, value: Exact) -> Real:
        context = self._context
        number: Real = (
            context.mpf(value) if isinstance(value, float) else context.fdiv(*value.as_integer_ratio())
        )
        return number

    def _real_only(self, function: Callable[[Real], Real]) -> Callable[[Real], Real]:
        return lambda x: self.nan if isinstance(value := function(x), self._context.mpc) else value


precise = lru_cache(maxsize=16)(Precise)

"""The errors that tailproof raises on purpose. Each message is one line that names the cause."""


class TailproofError(Exception):
    """Base of the errors below."""

    __module__ = "tailproof"


class InputError(TailproofError, ValueError):
    """A parameter, name or file that cannot be used."""

    __module__ = "tailproof"


class NotRational(InputError):
    """Text such as sqrt(2) stands where only an exact number can."""


class NoSolution(InputError):
    """No value of the unknown gives the probability asked for: proven, unless also a `NotCertified`."""

    __module__ = "tailproof"


class NotUnique(InputError):
    """Several values of the unknown parameter give the probability asked for."""

    __module__ = "tailproof"


class NotCertified(TailproofError, ArithmeticError):
    """The value could not be proven to the digits asked for within the time budget."""

    __module__ = "tailproof"


class NoSolutionFound(NoSolution, NotCertified):
    """A search found no value of the unknown parameter, which does not prove that there is none."""


class RoutesDisagree(TailproofError):
    """Two proofs of one value gave disjoint balls: a bug in tailproof or in FLINT."""

    __module__ = "tailproof"


class UniquenessWarning(UserWarning):
    """A solved parameter is proven to be a solution, but not to be the only one."""

    __module__ = "tailproof"

"""The inputs as a program that works in the judged format sees them."""

import math
from collections.abc import Iterator
from fractions import Fraction

from tailproof._casefile.reader import Row
from tailproof._cases import Case, as_doubles, inputs_of, with_inputs
from tailproof._errors import InputError
from tailproof._exact import Exact, exact, exact_numeral, read_double
from tailproof._floats import FLOAT64, FloatFormat
from tailproof.reference import Certified
from tailproof.suites._cases.sources import Source, case_cells
from tailproof.suites._judging.measurement import Measurement
from tailproof.suites._judging.verdicts import Verdict


def read_input(value: object, name: str) -> Exact:
    """Return an input before it is rounded: a number exactly, and arithmetic as it comes out in doubles."""
    try:
        return exact_numeral(value, name) if isinstance(value, str) else exact(value, name)
    except InputError:
        return read_double(value, name)


def round_inputs(case: Case, format: FloatFormat) -> Case:
    """Round each input to the format in one step, and hold it in a float."""
    if format == FLOAT64:
        return as_doubles(case)
    inputs = inputs_of(case).items()
    return with_inputs(case, {name: format.nearest(read_input(value, name)) for name, value in inputs})


def round_truth(truth: Certified, format: FloatFormat) -> float:
    """Round a true value to a narrower format. Its double decides that, unless the double is a tie."""
    if not math.isfinite(double := float(truth)) or not double:
        return double
    below, above = (
        format.nearest(Fraction(double) + side * Fraction(math.ulp(double)) / 4) for side in (-1, 1)
    )
    return format.nearest(double) if below == above or truth == double else below if truth < double else above


def lost_input(case: Case, format: FloatFormat) -> str:
    """Name an input that a format narrower than a double turns into 0, 1 or infinity, if there is one."""
    for name, value in inputs_of(case).items() if format != FLOAT64 else ():
        rounded = format.nearest(given := read_input(value, name))
        if rounded != given and (rounded == 1 or abs(rounded) in (0, math.inf)):
            return f"{name} rounds to {rounded + 0:g} in {format.name}"
    return ""


def fit_to_format(source: Source, format: FloatFormat) -> Source:
    """Round the cases of the sets, and leave out those that lose an input. A table keeps all its rows."""
    if format == FLOAT64:
        return source

    def rows() -> Iterator[Row]:
        for row in source.rows():
            if row.line or row.case is None:
                yield row
            elif not lost_input(row.case, format):
                case = round_inputs(row.case, format)
                yield Row(0, [row.cells[0], *case_cells(case, source.columns[4:])], case)

    lost = source.size - sum(1 for _ in rows())
    less = f", less {lost:,} in which an input rounds to 0, 1 or infinity in {format.name}" * bool(lost)
    return source._replace(rows=rows, size=source.size - lost, description=source.description + less)


def remark_on_rounding(found: Measurement, given: Case, format: FloatFormat) -> Measurement:
    """Say so if rounding has changed the question that was `given`, or may be why it has no answer."""
    remark = lost_input(given, format)
    if not remark and format != FLOAT64 and found.verdict == Verdict.UNJUDGED and not found.truth:
        remark = f"the inputs are rounded to {format.name}"
    return found._replace(remark="; ".join(filter(None, (found.remark, remark)))) if remark else found

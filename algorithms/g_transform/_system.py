"""The G_n^(m) transform of a Taylor series, and the search for an n at which it settles.

The tail is modelled as Σ_k Σ_i α_ki x^(ℓ_k − i) f^(k)(x), over k < m and i < n. Its first mn derivatives are
known, being those of −f, and they fix the α. Cramer's rule gives the papers' ratio of determinants. Here the
powers x^(ℓ − i) are traded for x^(ℓ − n + 1) s^i, with s the distance from the point. These span the same
functions, so the value is the same, and they are far from dependent where the powers nearly are.
"""

from collections.abc import MutableSequence, Sequence

from tailproof.algorithms._framework.arithmetic import Arithmetic, Outcome, Real, Status, portable
from tailproof.algorithms.g_transform._derivatives import rising


@portable
def transform_series(
    ar: Arithmetic, series: Sequence[Real], reach: Real, ell: Sequence[int], n: int, tolerance: float
) -> Outcome:
    """Approximate ∫ y(s) ds from 0 to ∞, where x grows as 1 + reach · s. The iterations are the order.

    With a tolerance of 0 the order is n. Otherwise it rises to at most n, until two changes in a row are
    within the tolerance, since one may be by chance. Failing that, the steadiest order is returned.
    """
    best, least_change = Outcome(ar.nan, n, Status.SINGULAR), ar.inf
    last = before_last = ar.nan
    for order in range(1 if tolerance > 0 else n, n + 1):
        value = _transform(ar, series, reach, ell, order)
        if value != value:
            continue
        if tolerance == 0:
            return Outcome(value, order, Status.OK)
        change = ar.inf
        if before_last == before_last and value != 0:
            change = max(abs(value - last), abs(last - before_last)) / abs(value)
        if change <= tolerance:
            return Outcome(value, order, Status.OK)
        if change <= least_change:
            best, least_change = Outcome(value, order, Status.ITERATION_LIMIT), change
        last, before_last = value, last
    return best


@portable
def _transform(ar: Arithmetic, series: Sequence[Real], reach: Real, ell: Sequence[int], n: int) -> Real:
    """Solve for G_n. Row j has the coefficients of s^j: of each function of the model, then of ∫ y."""
    m = len(ell)
    size = m * n + 1
    matrix, bulk = ar.zeros(size * size), ar.zeros(size * size)
    weight, derivative = ar.zeros(size), ar.zeros(size)
    for k in range(m):
        weight[0] = series[0]  # which is 1
        for j in range(size):
            if j > 0:
                weight[j] = weight[j - 1] * reach * (ell[k] - n + 2 - j) / j
            derivative[j] = rising(j, k, series[j + k])
            for inner in range(j + 1):
                term = weight[inner] * derivative[j - inner]
                matrix[j * size + k] += term
                bulk[j * size + k] += abs(term)
    for j in range(1, size):
        for column in range(m, size - 1):
            matrix[j * size + column] = matrix[(j - 1) * size + column - m]
            bulk[j * size + column] = bulk[(j - 1) * size + column - m]
        matrix[j * size + size - 1] = series[j - 1] / j
        bulk[j * size + size - 1] = abs(series[j - 1] / j)
    return _eliminate(ar, matrix, bulk, size)


@portable
def _eliminate(ar: Arithmetic, matrix: MutableSequence[Real], bulk: MutableSequence[Real], size: int) -> Real:
    """Return the last entry of row 0 once the other rows have cleared the rest, or NaN if they cannot.

    `bulk` sums the sizes of the terms that made each entry, which tells a pivot from rounding noise. Far out
    in a tail the model has more functions than the precision can tell apart. A column of noise is therefore
    passed over, and the system counts as singular only if the value would depend on it.
    """
    scale = ar.zeros(size)  # of each row that has not been a pivot yet, and 0 for the others
    for row in range(1, size):
        for column in range(size):
            scale[row] = max(scale[row], bulk[row * size + column])
    negligible = ar.sqrt(ar.eps)
    for column in range(size):
        pivot, largest = 0, 0.0
        noise = negligible if column == size - 1 else 4 * ar.eps
        for row in range(1, size):
            entry = abs(matrix[row * size + column])
            if entry > noise * bulk[row * size + column] and entry > largest * scale[row] and scale[row] > 0:
                pivot, largest = row, entry / scale[row]
        if column == size - 1:
            return matrix[column] if pivot == 0 else ar.nan
        if pivot == 0:
            if abs(matrix[column]) > negligible * bulk[column]:
                break
            continue
        scale[pivot] = 0.0
        for row in range(size):
            if (row == 0 or scale[row] > 0) and matrix[row * size + column] != 0:
                factor = matrix[row * size + column] / matrix[pivot * size + column]
                for later in range(column + 1, size):
                    term = factor * matrix[pivot * size + later]
                    matrix[row * size + later] -= term
                    bulk[row * size + later] += abs(term)
    return ar.nan


@portable
def tail_outcome(ar: Arithmetic, ratio: Outcome, log_unit: Real, logarithm: bool) -> Outcome:
    """Return the tail ratio · exp(log_unit) or its logarithm, and flag a value that is no probability."""
    log_size = ar.log(abs(ratio.value)) + log_unit
    if logarithm:
        value = log_size if ratio.value > 0 else ar.nan
    else:
        value = -ar.exp(log_size) if ratio.value < 0 else ar.exp(log_size)
    status = ratio.status
    if status != Status.SINGULAR and not (ratio.value > 0 and log_size <= 0):
        status = Status.UNDEFINED
    elif status == Status.OK and (value == -ar.inf if logarithm else value < ar.tiny):
        status = Status.UNDERFLOW
    return Outcome(value, ratio.iterations, status)

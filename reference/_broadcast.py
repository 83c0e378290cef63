"""Broadcasting over lists, arrays and Series, whose elements reach the proof exactly as they were given."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from tailproof._errors import InputError, TailproofError

MAX_ELEMENTS = 1_000_000
_MAX_DIMENSIONS = 32  # of NumPy 1

_Request = TypeVar("_Request")
Position = tuple[int, ...]


class Broadcast:
    """Named arrays, brought to one shape by NumPy's rules."""

    def __init__(self, given: Mapping[str, object]) -> None:
        self._labels: dict[int, tuple[str, Any]] = {}  # pandas's index of each axis, counted from the last
        arrays = {name: self._read(name, value) for name, value in given.items()}
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} has {array.shape}" for name, array in arrays.items())
            raise InputError(f"the shapes do not broadcast together: {shapes}") from None
        _check_size(self.shape)
        self._arrays = {name: np.broadcast_to(array, self.shape) for name, array in arrays.items()}

    def elements_at(self, position: Position) -> dict[str, object]:
        return {name: array[position] for name, array in self._arrays.items()}

    def prove_each(
        self,
        read: Callable[[dict[str, object]], _Request],
        prove: Callable[[list[_Request]], Iterator[object]],
    ) -> NDArray[np.object_]:
        """Read every element and only then prove each, so that a bad one is refused before the work."""
        names, requests, results = list(self._arrays), [], np.empty(math.prod(self.shape), dtype=object)
        index = 0
        try:
            for index, row in enumerate(zip(*map(_elements, self._arrays.values()), strict=True)):  # noqa: B007
                requests.append(read(dict(zip(names, row, strict=False))))
            proven = prove(requests)
            for index in range(len(requests)):
                results[index] = next(proven)
        except TailproofError as error:  # it keeps its type
            error.args = (f"{self._where(index)}: {error}",)
            raise
        return results.reshape(self.shape)

    def _where(self, index: int) -> str:
        """Name the position of an element, given its index in the flattened arrays."""
        position = tuple(map(int, np.unravel_index(index, self.shape)))
        where = position_text(position)
        if len(position) == 1 and self._labels and len(labels := self._labels[-1][1]) == self.shape[0]:
            where += f" (label {labels[index]})"
        return where

    def _read(self, name: str, value: Any) -> NDArray[Any]:
        """Return an array of the elements. NumPy never gets to choose a common type, which would round."""
        if isinstance(value, list | tuple | range):
            array = np.empty(_check_size(_nested_shape(name, value)), dtype=object)
            self._fill(name, array, value)
            return array
        pandas = sys.modules.get("pandas")
        if pandas and isinstance(value, pandas.Series | pandas.DataFrame):
            self._match_labels(name, value.axes)
            _check_size(value.shape)
            return np.asarray(value.to_numpy(dtype=object))
        array = np.asanyarray(value)
        _check_size(array.shape)
        if array.dtype.kind not in "iufOUT":
            raise InputError(f"{name} must hold real numbers, not {array.dtype}")
        if np.ma.is_masked(array):
            first = tuple(map(int, np.argwhere(np.ma.getmaskarray(array))[0]))
            raise InputError(f"{name} is masked {position_text(first)}; fill or drop its masked entries")
        return np.asarray(array)

    def _fill(self, name: str, array: NDArray[np.object_], items: Any) -> None:
        """Copy nested sequences into an array of their shape."""
        if not isinstance(items, list | tuple | range):
            inner = self._read(name, items) if hasattr(items, "__array__") and np.ndim(items) else None
            if inner is None or inner.shape != array.shape:
                raise _ragged(name)
            array[...] = inner
        elif len(items) != len(array):
            raise _ragged(name)
        elif array.ndim == 1:
            array[:] = np.fromiter(items, dtype=object, count=len(array))
        else:
            for row, item in zip(array, items, strict=True):
                self._fill(name, row, item)

    def _match_labels(self, name: str, axes: list[Any]) -> None:
        for axis, labels in enumerate(axes, -len(axes)):
            first_name, first = self._labels.setdefault(axis, (name, labels))
            if not labels.equals(first):
                raise InputError(
                    f"the indexes of {first_name} and {name} differ; align them, or use .to_numpy() to pair "
                    "their elements by position"
                )


def _elements(array: NDArray[Any]) -> Iterable[object]:
    """Return the elements in order, as Python's own numbers where those hold them exactly and are quicker."""
    fits = array.dtype.kind in "iuf" and array.dtype.itemsize <= 8
    elements: Iterable[object] = array.ravel().tolist() if fits else array.flat
    return elements


def position_text(position: Position) -> str:
    return f"at position {position[0] if len(position) == 1 else position}"


def _nested_shape(name: str, value: Any) -> Position:
    """Return the shape that nested sequences have if all are like their first."""
    shape: list[int] = []
    while isinstance(value, list | tuple | range):
        if len(shape) == _MAX_DIMENSIONS:
            raise InputError(f"{name} has more than the limit of {_MAX_DIMENSIONS} dimensions")
        # The slice keeps the length of a vast range within what len can return.
        shape.append(len(value[: MAX_ELEMENTS + 1] if isinstance(value, range) else value))
        value = value[0] if value else None
    return (*shape, *(np.shape(value) if hasattr(value, "__array__") else ()))


def _check_size(shape: Position) -> Position:
    if math.prod(filter(None, shape)) > MAX_ELEMENTS:
        raise InputError(
            f"the arrays have more than the limit of {MAX_ELEMENTS:,} elements; pass them in parts"
        )
    return shape


def _ragged(name: str) -> InputError:
    return InputError(f"{name} is ragged: its rows must all have one length")

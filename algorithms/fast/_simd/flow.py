"""Run-time branches, loops and calls over lanes.

A branch runs if any active lane takes it, and a loop until every active lane is done. Each lane keeps only
what it would have computed alone, so a result never depends on the points beside it. The values that pass
through are `Lanes`, `Mask`s, and tuples and dataclasses of them.
"""

import dataclasses
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, ParamSpec, TypeVar, overload

from llvmlite import ir

from tailproof.algorithms.fast._simd.lanes import CURSOR, Lanes, Mask

T = TypeVar("T")
P = ParamSpec("P")


def _map_leaves(change: Callable[..., Any], *trees: Any) -> Any:
    """Apply `change` to the code of corresponding leaves in trees of one shape, and return a new tree."""
    first = trees[0]
    if first is None:
        return None
    if isinstance(first, Lanes | Mask):
        return type(first)(change(*(tree.code for tree in trees)))
    if isinstance(first, tuple):
        return tuple(_map_leaves(change, *branches) for branches in zip(*trees, strict=True))
    names = [field.name for field in dataclasses.fields(first)]
    return type(first)(*(_map_leaves(change, *(getattr(tree, name) for tree in trees)) for name in names))


def _leaves(tree: Any) -> list[Any]:
    found: list[Any] = []
    _map_leaves(found.append, tree)
    return found


def _refill(tree: T, codes: Iterable[Any]) -> T:
    supply = iter(codes)
    filled: T = _map_leaves(lambda _: next(supply), tree)
    return filled


@contextmanager
def emitting(builder: Any, active: Mask) -> Iterator[None]:
    before = CURSOR.builder, CURSOR.active
    CURSOR.builder, CURSOR.active = builder, active
    try:
        yield
    finally:
        CURSOR.builder, CURSOR.active = before


@overload
def where(mask: Mask, chosen: Lanes | float, otherwise: Lanes | float) -> Lanes: ...
@overload
def where(mask: Mask, chosen: T, otherwise: T) -> T: ...
def where(mask: Mask, chosen: Any, otherwise: Any) -> Any:
    both = (Lanes.of(value) if isinstance(value, int | float) else value for value in (chosen, otherwise))
    return _map_leaves(lambda left, right: CURSOR.builder.select(mask.code, left, right), *both)


def _make_phis(tree: T, block: Any) -> T:
    """Make phi nodes that have this value on arrival from `block`. `_add_incoming` adds the other way in."""
    phis = _refill(tree, [CURSOR.builder.phi(code.type) for code in _leaves(tree)])
    _add_incoming(phis, tree, block)
    return phis


def _add_incoming(phis: T, tree: T, block: Any) -> None:
    _map_leaves(lambda phi, code: phi.add_incoming(code, block), phis, tree)


def when(mask: Mask, compute: Callable[[], T], otherwise: T) -> T:
    """Choose as `where` does, but skip the work if no active lane needs it."""
    builder, active = CURSOR.builder, mask & CURSOR.active
    before, inside, after = builder.block, builder.append_basic_block(), builder.append_basic_block()
    builder.cbranch(active.any(), inside, after)
    builder.position_at_end(inside)
    with emitting(builder, active):
        chosen = where(mask, compute(), otherwise)
    inside = builder.block
    builder.branch(after)
    builder.position_at_end(after)
    result = _make_phis(otherwise, before)
    _add_incoming(result, chosen, inside)
    return result


def loop(step: Callable[[Lanes, T], tuple[T, Mask]], state: T, limit: int, stride: int = 1) -> T:
    """Repeat `step(count, state)`, which returns the next state and the lanes that go on.

    The count starts at 0 and rises by `stride` while it is below `limit`, so every loop ends.
    """
    builder = CURSOR.builder
    before, body, after = builder.block, builder.append_basic_block(), builder.append_basic_block()
    builder.branch(body)
    builder.position_at_end(body)
    # Finished lanes run on, and their results are kept aside, so that no blend lengthens a recurrence.
    count, active, running, kept = phis = _make_phis((Lanes.of(0), CURSOR.active, state, state), before)
    with emitting(builder, active):
        running, more = step(count, running)
    kept, count = where(active, running, kept), count + stride
    active = active & more & (count < limit)
    _add_incoming(phis, (count, active, running, kept), builder.block)
    builder.cbranch(active.any(), body, after)
    builder.position_at_end(after)
    return kept


_RESULT_SHAPES: dict[str, Any] = {}


def _kinds(tree: Any) -> str:
    if dataclasses.is_dataclass(tree):
        inner = (_kinds(getattr(tree, field.name)) for field in dataclasses.fields(tree))
        return type(tree).__name__ + "".join(inner)
    return "".join(map(_kinds, tree)) if isinstance(tree, tuple) else type(tree).__name__


def subroutine(function: Callable[P, T]) -> Callable[P, T]:
    """Compile the function once and call it, instead of repeating its instructions at each use.

    It is never inlined, so LLVM cannot hoist its work out of a branch that is seldom taken.
    """

    @wraps(function)
    def call(*arguments: P.args, **_: P.kwargs) -> T:
        builder, inputs = CURSOR.builder, (CURSOR.active, *arguments)
        name = f"{function.__module__}.{function.__qualname__}.{_kinds(arguments)}"
        if name not in builder.module.globals:
            _define(name, function, inputs)
        packed = builder.call(builder.module.globals[name], _leaves(inputs))
        shape: T = _RESULT_SHAPES[name]
        return _refill(shape, (builder.extract_value(packed, at) for at in range(len(packed.type))))

    return call


def _define(name: str, function: Callable[..., Any], inputs: tuple[Any, ...]) -> None:
    kind = ir.FunctionType(ir.VoidType(), [code.type for code in _leaves(inputs)])
    defined = ir.Function(CURSOR.builder.module, kind, name)
    defined.linkage = "internal"
    defined.attributes.add("noinline")
    builder = ir.IRBuilder(defined.append_basic_block())
    active, *arguments = _refill(inputs, defined.args)
    with emitting(builder, active):
        result = function(*arguments)
    # The result's type is known only now that the body has run.
    codes = _leaves(result)
    kind.return_type = defined.return_value.type = ir.LiteralStructType([code.type for code in codes])
    packed = ir.Constant(kind.return_type, ir.Undefined)
    for at, code in enumerate(codes):
        packed = builder.insert_value(packed, code, at)
    builder.ret(packed)
    _RESULT_SHAPES[name] = _map_leaves(lambda _: None, result)

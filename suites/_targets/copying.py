"""Copying a user's object to another process, with the working precisions that its results may depend on."""

import contextlib
import decimal
import importlib
import pickle
import sys
import sysconfig

# Libraries with a global precision, and the attribute whose `prec` holds it.
_CONTEXTS = {"mpmath": "mp", "flint": "ctx"}
_DEFAULT_BITS = 53


def pack(thing: object, module_name: str) -> bytes:
    """Copy an object for another process, or return nothing if it cannot be copied.

    The user's own module is copied as it is now, since its file may have changed or its settings been edited.
    """
    import cloudpickle

    module = sys.modules.get(module_name)
    path = getattr(module, "__file__", None) or ""
    installed = tuple(sysconfig.get_path(kind) for kind in ("stdlib", "purelib", "platlib"))
    bits = {name: getattr(sys.modules[name], _CONTEXTS[name]).prec for name in _CONTEXTS.keys() & sys.modules}
    with contextlib.ExitStack() as stack, contextlib.suppress(Exception):
        is_own = path.endswith(".py") and not path.startswith(installed) and "site-packages" not in path
        if is_own and module_name not in cloudpickle.list_registry_pickle_by_value():
            cloudpickle.register_pickle_by_value(module)
            stack.callback(cloudpickle.unregister_pickle_by_value, module)
        return bytes(cloudpickle.dumps((thing, decimal.getcontext(), bits)))
    return b""


def unpack(packed: bytes) -> object:
    """Return the object, and set the precisions as they were. This is for the target's own process."""
    thing, context, bits = pickle.loads(packed)
    decimal.setcontext(context)
    for name, precision in bits.items():
        if precision != _DEFAULT_BITS or name in sys.modules:  # otherwise a later import sets the same
            getattr(importlib.import_module(name), _CONTEXTS[name]).prec = precision
    return thing

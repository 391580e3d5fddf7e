"""How kernels are compiled."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar, cast

import numba
import numpy as np

from engine import cache

F = TypeVar("F", bound=Callable[..., Any])

# _nrt=False drops the reference counting of arrays, which otherwise costs more than the search itself.
# Limits are large numbers, never infinite, so that min and max compile to single instructions.
_OPTIONS = {
    "_nrt": False,
    "error_model": "numpy",
    "fastmath": {"nnan", "ninf", "nsz"},
    "boundscheck": cache.CHECKED,
    "no_cfunc_wrapper": True,
}

# numba compiles a callee once more for each constant that may reach it. These hide the constant.
any_int, any_bool = cast(Callable[[int], int], np.int64), cast(Callable[[bool], bool], np.bool_)


def kernel(function: F) -> F:
    """Compile a function for other kernels to call. Calling it from Python would crash."""
    return cast(F, numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: F) -> F:
    """Compile a kernel into its callers, where it is called so often that passing its arguments would show."""
    return cast(F, numba.njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function))


def spliced(function: F) -> F:
    """Compile a kernel as part of its one caller. Compiled apart, all that it calls would be compiled again."""
    return cast(F, numba.njit(inline="always", **_OPTIONS)(function))


def entry(function: F) -> F:
    """Compile a function for Python to call. It is cached on disk with all that it calls."""
    with configured(CACHE_DIR=str(cache.folder())):
        return cast(F, numba.njit(nogil=True, cache=True, **_OPTIONS)(function))


@contextmanager
def configured(**settings: object) -> Iterator[None]:
    """Change, for a while, settings that numba takes only for the whole process."""
    usual = {name: getattr(numba.config, name) for name in settings}
    vars(numba.config).update(settings)
    try:
        yield
    finally:
        vars(numba.config).update(usual)


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """Collect garbage seldom, for a while. Compiling makes millions of objects that each collection would look over."""
    usual = gc.get_threshold()
    gc.set_threshold(1_000_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)

"""The decorators that turn a function into a kernel."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from taxigui.planning.kernels.cache import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])
_njit: Any = numba.njit  # its stubs lack some of these options

# Without numba's runtime there is no reference counting, which would cost more than the search.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compile a function that Python calls, and keep it on disk."""
    folder = cache_folder()
    config: Any = numba.config
    others, config.CACHE_DIR = config.CACHE_DIR, str(folder)
    try:
        compiler = _njit(cache=folder is not None, nogil=True, **_OPTIONS)
        return cast(Function, compiler(function))
    finally:
        config.CACHE_DIR = others


def part(function: Function) -> Function:
    """Compile a function that only kernels call."""
    return cast(Function, _njit(no_cpython_wrapper=True, **_OPTIONS)(function))

"""A point as the user states it: a path, the text of a file, or parameters."""
from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Union

from ._calls import c_string, call
from ._errors import UsageError
from ._library import InputHandle, OptionsHandle, StreamHandle, lib
from ._options import Settings, word_of

Point = Union[None, str, bytes, "os.PathLike[str]", Mapping[str, float]]


def input_of(point: Point, settings: Settings, options: OptionsHandle | None) -> InputHandle:
    handle = InputHandle()
    if point is None:
        stream = StreamHandle()
        call(lib.omegah_stream_open, None, options, stream)
        call(lib.omegah_stream_next, stream, handle)
    elif "msugra" in settings:
        raise UsageError("msugra stands in for the point: give one or the other")
    elif (path := path_of(point)) is not None:
        call(lib.omegah_input_read, path, handle)
    else:
        content, name = content_of(point)
        call(lib.omegah_input_parse, content, len(content), name, handle)
    return handle


def path_of(point: Point) -> bytes | None:
    if isinstance(point, str):
        return None if "\n" in point else c_string(point)
    return c_string(point) if isinstance(point, os.PathLike) else None


def content_of(point: Point) -> tuple[bytes, bytes]:
    """What a file of this point would hold, and what messages call it. Parameters become `name value` lines."""
    if isinstance(point, bytes):
        return point, b"text"
    if isinstance(point, str):
        return point.encode(errors="surrogateescape"), b"text"
    if isinstance(point, (dict, Mapping)):
        return "".join([f"{name} {word_of(value)}\n" for name, value in point.items()]).encode(), b"parameters"
    raise UsageError(f"a point is a path, a text or a dict of parameters, not a {type(point).__name__}")

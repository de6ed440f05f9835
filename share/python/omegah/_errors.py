"""One exception for each status of the library, and its warnings."""
from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Iterable

if TYPE_CHECKING:
    from ._result import Result


class Error(Exception):
    """A failure. Its text is omegah's cause.

    `status` and `code` are the word and the exit code that the command line gives for it. `result` holds the parts
    of the point that did succeed, or is None if no point was run.
    """

    __module__ = "omegah"
    status: str
    code: int
    result: Result | None = None


class MismatchError(Error):
    """A benchmark moved."""

    __module__, status, code = "omegah", "mismatch", 1


class UsageError(Error, ValueError):
    """An argument or option makes no sense."""

    __module__, status, code = "omegah", "usage", 2


class BadInputError(Error):
    """The input is unreadable or incomplete."""

    __module__, status, code = "omegah", "bad-input", 3


class UnphysicalError(Error):
    """The spectrum is unphysical or not supported, or there is no solution."""

    __module__, status, code = "omegah", "unphysical", 4


class GeneratorError(Error):
    """The spectrum generator is missing or failed."""

    __module__, status, code = "omegah", "generator", 5


class NumericalError(Error):
    """A calculation failed, or memory ran out."""

    __module__, status, code = "omegah", "numerical", 6


class OutputError(Error):
    """Output was not written."""

    __module__, status, code = "omegah", "output", 7


class PhysicsWarning(UserWarning):
    """What the command line prints as a warning: a reason to doubt a result."""

    __module__ = "omegah"


ERROR_OF_CODE = {kind.code: kind for kind in Error.__subclasses__()}


def warn(messages: Iterable[str]) -> None:
    """Issues warnings at the user's line. Only public functions call this."""
    for message in messages:
        warnings.warn(message, PhysicsWarning, stacklevel=3)

"""Ways of calling the library. Each call lets other Python threads run."""
from __future__ import annotations

import _thread
import os
import time
from ctypes import c_double
from typing import Any, Callable, Literal, Sequence

from ._errors import ERROR_OF_CODE, Error, UsageError
from ._library import FORMATS, OptionsHandle, lib, omegah_error, omegah_text

Format = Literal["slha", "yaml", "tsv"]


def attempt(function: Any, *arguments: Any) -> Error | None:
    """Calls a function that returns a status, and gives its failure without raising it."""
    cause = omegah_error()
    code = function(*arguments, cause)
    return ERROR_OF_CODE[code](readable(cause.message)) if code else None


def call(function: Any, *arguments: Any) -> None:
    cause = omegah_error()
    code = function(*arguments, cause)
    if code:
        raise ERROR_OF_CODE[code](readable(cause.message))


def number_from(function: Any, *arguments: Any) -> float:
    value = c_double()
    call(function, *arguments, value)
    return value.value


def text_from(function: Any, *arguments: Any) -> str:
    text = omegah_text()
    call(function, *arguments, text)
    return str(text)


def items_from(function: Any, *arguments: Any) -> list[Any]:
    """What a function gives for index 0, 1 and so on, until it returns NULL or 0."""
    items: list[Any] = []
    while item := function(*arguments, len(items)):
        items.append(item)
    return items


def sentences_from(function: Any, handle: Any) -> tuple[str, ...]:
    return tuple(map(readable, items_from(function, handle)))


def readable(message: bytes) -> str:
    """A message may quote bytes of the user's that are not UTF-8, and must still print."""
    return message.decode(errors="replace")


def c_string(word: str | os.PathLike[str]) -> bytes:
    data = word.encode() if type(word) is str and word.isascii() else os.fsencode(word)  # the first is quicker
    if 0 in data:
        raise UsageError(f"{word!r} contains a NUL character")
    return data


def enumerator(word: str, choices: Sequence[str] = FORMATS) -> int:
    if word not in choices:
        raise UsageError(f"{word!r} is not one of {', '.join(choices)}")
    return choices.index(word)


def particle_name(pdg: int) -> str:
    return readable(lib.omegah_particle_name(pdg))


def interruptible(options: OptionsHandle | None, work: Callable[[], None]) -> None:
    """Does long work on another thread, since Python handles Ctrl-C only in the main one and never within a call.

    After an interruption the options are spent. The work's own references keep its handles alive for as long as it
    runs, even if a second Ctrl-C ends the wait for it.
    """
    # The threading module's own waits are written in Python, and an interruption within them can leave a lock held.
    failures: list[BaseException] = []
    done, running = _thread.allocate_lock(), False

    def work_and_report() -> None:
        nonlocal running
        running = True
        try:
            work()
        except BaseException as failure:
            failures.append(failure)
        running = False
        done.release()

    done.acquire()
    try:
        _thread.start_new_thread(work_and_report, ())
        done.acquire()
    except BaseException:
        if options:
            lib.omegah_options_interrupt(options)
        while running:  # work that has yet to start finds the options spent, and ends by itself
            time.sleep(0.001)
        failures.clear()
        raise
    if failures:
        raise failures.pop()

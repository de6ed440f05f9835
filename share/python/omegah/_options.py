"""Keywords to the library's options. Their names come from its own table."""
from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from types import MappingProxyType
from typing import Any, Callable, Collection, NamedTuple, Union

from ._calls import c_string, call, interruptible, items_from
from ._errors import UsageError
from ._library import TOPICS, OptionsHandle, lib

OptionValue = Union[None, bool, float, str, "os.PathLike[str]", Mapping[str, Union[float, str]],
                    Iterable[Union[float, str, "os.PathLike[str]"]]]


class Option(NamedTuple):
    """What a keyword takes and does. `argument` is None for a switch."""

    argument: str | None
    help: str
    topic: str


OPTIONS: Mapping[str, Option] = MappingProxyType({
    row.name.decode().replace("-", "_"): Option(row.argument and row.argument.decode(), row.help.decode(),
                                                TOPICS[row.topic] if row.topic < len(TOPICS) else "other")
    for row in (pointer[0] for pointer in items_from(lib.omegah_option_at))})

# An option that reads another comes after it in the table, so they are set in that order.
PLACE = {name: place for place, name in enumerate(OPTIONS)}
C_NAME = {name: name.replace("_", "-").encode() for name in OPTIONS}
RUN_TOPICS = frozenset(option.topic for option in OPTIONS.values()) - {"cross_sections", "decays"}
USED_BY = {"spectrum": "omegah.spectrum", "cross_sections": "Spectrum.cross_section", "decays": "Spectrum.decays"}


def word_of(value: Any) -> str:
    """One value as the command line would have it. Floats keep every digit."""
    if type(value) in (float, int):
        return repr(value)
    if isinstance(value, (str, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, Real) and not isinstance(value, bool):
        return str(int(value)) if isinstance(value, Integral) else repr(float(value))
    raise UsageError(f"{value!r} is not a number, a string or a path")


def words_of(name: str, value: Any) -> list[str]:
    """The value for each time that the option would stand on the command line."""
    if OPTIONS[name].argument is None:
        if value not in (True, False):
            raise UsageError(f"{name} is a switch, so it takes True or False and not {value!r}")
        return ["true" if value else "false"]
    if isinstance(value, str):
        return [value]
    if isinstance(value, (dict, Mapping)):  # a dict is far quicker to recognise
        return [",".join([f"{key}={word_of(item)}" for key, item in value.items()])] if value else []
    if isinstance(value, bytes) or not isinstance(value, Iterable):
        return [word_of(value)]
    words = [word_of(item) for item in value]
    return words if name == "limit" or not words else [",".join(words)]  # a path may hold a comma


Settings = dict[str, list[str]]


def settings_of(keywords: Mapping[str, OptionValue], topics: Collection[str] | None = None) -> Settings:
    """Keywords as words. One that is outside `topics` would do nothing, and is refused."""
    settings = {}
    for name, value in keywords.items():
        if name not in OPTIONS:
            import difflib
            nearest = difflib.get_close_matches(name, OPTIONS, 1)
            raise UsageError(f"there is no option {name!r}: " +
                             (f"did you mean {nearest[0]!r}?" if nearest else
                              "omegah.OPTIONS lists them, and parameters go in set={...}"))
        if value is None:
            continue
        if topics is not None and OPTIONS[name].topic not in topics:
            raise UsageError(f"{name} cannot act here: give it to {USED_BY.get(OPTIONS[name].topic, 'omegah.run')}")
        settings[name] = words_of(name, value)
    return settings


def options_of(settings: Settings) -> OptionsHandle:
    handle = OptionsHandle()
    call(lib.omegah_options_new, handle)
    if settings:
        for name in sorted(settings, key=PLACE.__getitem__):
            for word in settings[name]:
                call(lib.omegah_options_set, handle, C_NAME[name], c_string(word))
        call(lib.omegah_options_check, handle)
    return handle


def briefly(settings: Settings, options: OptionsHandle | None, work: Callable[..., None], *arguments: Any) -> None:
    """Does the work for a few points. Only an external generator is slow enough to be worth a thread for Ctrl-C."""
    if ("generator_command" in settings or "generator_path" in settings
            or "generator" in settings and settings["generator"] not in (["loop"], ["builtin"])):
        interruptible(options, lambda: work(*arguments))
    else:
        work(*arguments)

"""The result of one point. Its parts are fetched from the library when they are first asked for."""
from __future__ import annotations

from ctypes import c_double
from functools import cached_property
from types import MappingProxyType
from typing import Any, Mapping, NamedTuple, Sequence

from ._calls import (Format, attempt, c_string, call, enumerator, items_from, number_from, particle_name, readable,
                     sentences_from, text_from)
from ._errors import Error
from ._library import CONSTRAINT_STATES, FORMATS, ResultHandle, lib


class Quantity(NamedTuple):
    """A number that a result may hold. `unit` is empty for a pure number, and `slha_index` is in BLOCK OMEGAH."""

    unit: str
    help: str
    slha_index: int


QUANTITIES: Mapping[str, Quantity] = MappingProxyType({
    row.name.decode(): Quantity(row.unit.decode(), row.help.decode(), row.slha_index)
    for row in (pointer[0] for pointer in items_from(lib.omegah_quantity_at))})


class Channel(NamedTuple):
    """A process together with its conjugate, as "~o1 ~l1 -> A l" and as PDG codes, and its share of the whole."""

    process: str
    pdg: tuple[int, ...]
    fraction: float


class Constraint(NamedTuple):
    """One constraint of the verdict.

    `state` is "passed", "failed", "not-judged" or "left-out", and the numbers are None for the last two. `distance`
    is how many standard deviations the value lies beyond the bound. `source` is that of the bound, or the reason why
    there is none.
    """

    state: str
    value: float | None
    bound: float | None
    distance: float | None
    chi2: float | None
    unit: str
    source: str


def channel_of(row: Any) -> Channel:
    return Channel("{} {} -> {} {}".format(*map(particle_name, row.pdg)), tuple(row.pdg), row.fraction)


def constraint_of(row: Any) -> Constraint:
    state, unit, source = CONSTRAINT_STATES[row.state], readable(row.unit or b""), readable(row.source or b"")
    if state in ("passed", "failed"):
        return Constraint(state, row.value, row.bound, row.distance, row.chi2, unit, source)
    return Constraint(state, None, None, None, None, unit, source)


class Result:
    """The numbers, channels and verdict of one point.

    Each of `omegah.QUANTITIES` is an attribute, such as `omega_h2` or `chi2`. One that has no value raises an `Error`
    that says why; `quantities` holds those that do have one. A result can be pickled.
    """

    def __init__(self, handle: ResultHandle, parameter_names: Sequence[str] = ()):
        self._handle = handle
        self._parameter_names = parameter_names

    def __getattr__(self, name: str) -> float:
        if name not in QUANTITIES:
            raise AttributeError(f"a result has no attribute {name!r}")
        if "_handle" in self.__dict__:
            return number_from(lib.omegah_result_get, self._handle, name.encode())
        if name in self.quantities:
            return self.quantities[name]
        missing = self._missing[name]
        raise type(missing)(*missing.args)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.quantities]

    def __repr__(self) -> str:
        shown = [("status", self.status), *self.parameters.items(), ("lsp", self.lsp),
                 *((name, self.quantities[name]) for name in ("lsp_mass", "omega_h2") if name in self.quantities),
                 ("excluded_by", self.excluded_by)]
        return f"Result({', '.join(f'{name}={value!r}' for name, value in shown)})"

    def __getstate__(self) -> dict[str, Any]:
        """A copy has every part fetched, and no handle."""
        return {name: getattr(self, name) for name, part in vars(Result).items() if isinstance(part, cached_property)}

    def _cell(self, column: str) -> str:
        return text_from(lib.omegah_result_cell, self._handle, c_string(column))

    @cached_property
    def _missing(self) -> dict[str, Error]:
        return {name: failure for name in QUANTITIES
                if (failure := attempt(lib.omegah_result_get, self._handle, name.encode(), c_double()))}

    @cached_property
    def _records(self) -> list[str]:
        return [text_from(lib.omegah_result_render, self._handle, place) for place in range(len(FORMATS))]

    @cached_property
    def quantities(self) -> dict[str, float]:
        """Each quantity that has a value."""
        value = c_double()
        return {name: value.value for name in QUANTITIES
                if not lib.omegah_result_get(self._handle, name.encode(), value, None)}

    @cached_property
    def parameters(self) -> dict[str, float]:
        """For a result of `solve`: the parameter that was solved for, and those of `columns` that have a value."""
        return {name: float(cell) for name in self._parameter_names if (cell := self._cell(name))}

    @cached_property
    def status(self) -> str:
        """The word "ok", or the status of the `Error` that holds this result."""
        return self._cell("status")

    @cached_property
    def lsp(self) -> str | None:
        """The name of the lightest sparticle, such as "~o1"; None if there is no spectrum."""
        return self._cell("lsp") or None

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Reasons to doubt the result."""
        return sentences_from(lib.omegah_result_warning, self._handle)

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """Defaults that stood in for inputs, and hints."""
        return sentences_from(lib.omegah_result_note, self._handle)

    @cached_property
    def channels(self) -> tuple[Channel, ...]:
        """The shares of 1/Omega above the option `channel_cut`, largest first."""
        return tuple(channel_of(row[0]) for row in items_from(lib.omegah_result_channel, self._handle))

    @cached_property
    def sigma_v_channels(self) -> tuple[Channel, ...]:
        """The same for sigma v today."""
        return tuple(channel_of(row[0]) for row in items_from(lib.omegah_result_sigma_v_channel, self._handle))

    @cached_property
    def constraints(self) -> dict[str, Constraint]:
        """Each constraint of the verdict by its name. No LHC search is among them."""
        return {readable(row[0].name): constraint_of(row[0])
                for row in items_from(lib.omegah_result_constraint, self._handle)}

    @cached_property
    def excluded_by(self) -> tuple[str, ...]:
        """The names of the constraints that the point fails."""
        return tuple(filter(None, self._cell("excluded_by").split(",")))

    @cached_property
    def not_judged(self) -> tuple[str, ...]:
        """The names of the constraints that could not be applied; ("all",) if there is no spectrum."""
        return tuple(filter(None, self._cell("not_judged").split(",")))

    def render(self, format: Format = "slha") -> str:
        """The record that the command line would print. For "tsv" that is one row, without the header."""
        return self._records[enumerator(format)]


def fill_result(function: Any, *arguments: Any) -> None:
    """Calls a function that fills its last argument even when it fails, and lets the exception carry that result."""
    try:
        call(function, *arguments)
    except Error as failure:
        failure.result = Result(arguments[-1]) if arguments[-1] else None
        raise

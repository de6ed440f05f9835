"""Decay tables. Particles have the PDG codes of the spectrum's own MASS block."""
from __future__ import annotations

from typing import Any, Iterator, Mapping, NamedTuple

from ._calls import Format, enumerator, items_from, readable, sentences_from, text_from
from ._library import DecayTablesHandle, lib


class DecayMode(NamedTuple):
    """One mode: its daughters as "~o1 pi+" and as PDG codes, and its partial width in GeV."""

    products: str
    pdg: tuple[int, ...]
    width: float
    branching_ratio: float


class DecayTable(NamedTuple):
    """The decays of one particle, widest first.

    `status` is "decays", "stable", "no-two-body-mode" or "not-computed". `reason` says why there is no table, or what
    this one may lack. `width` (GeV), `lifetime` (s) and `decay_length` (m) are None unless the status is "decays".
    """

    name: str
    pdg: int
    mass: float
    status: str
    reason: str
    width: float | None
    lifetime: float | None
    decay_length: float | None
    modes: tuple[DecayMode, ...]


def table_of(row: Any) -> DecayTable:
    modes = tuple(DecayMode(readable(mode.products), tuple(mode.pdg[:mode.daughters]), mode.width, mode.branching_ratio)
                  for mode in row.modes[:row.count])
    status = readable(row.status)
    width, lifetime, length = (row.width, row.lifetime, row.decay_length) if status == "decays" else (None, None, None)
    return DecayTable(readable(row.name), row.pdg, row.mass, status, readable(row.reason), width, lifetime, length,
                      modes)


class DecayTables(Mapping[str, DecayTable]):
    """Decay tables by the particle's name, such as "~o2". `warnings` names those that are missing or in doubt."""

    def __init__(self, handle: DecayTablesHandle):
        self._handle = handle
        tables = [table_of(row[0]) for row in items_from(lib.omegah_decay_tables_at, handle)]
        self._tables = {table.name: table for table in tables}
        self.warnings = sentences_from(lib.omegah_decay_tables_warning, handle)

    def __getitem__(self, name: str) -> DecayTable:
        return self._tables[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)

    def __repr__(self) -> str:
        return f"<DecayTables of {' '.join(self)}>"

    def render(self, format: Format = "slha") -> str:
        """The text of `omegah decays`. With the option `append` the SLHA starts with the spectrum."""
        return text_from(lib.omegah_decay_tables_render, self._handle, enumerator(format))

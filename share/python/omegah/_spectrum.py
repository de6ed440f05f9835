"""One validated spectrum, and what is computed from it."""
from __future__ import annotations

import os
import re
from ctypes import c_int
from typing import Collection, Mapping, Sequence, Union

from ._calls import c_string, call, enumerator, items_from, number_from, particle_name, sentences_from, text_from
from ._decays import DecayTables
from ._errors import UsageError, warn
from ._library import RUNNING, DecayTablesHandle, ModelHandle, OptionsHandle, ResultHandle, lib, omegah_text
from ._options import RUN_TOPICS, OptionValue, Settings, briefly, options_of, settings_of, word_of
from ._points import Point, input_of
from ._result import Result, fill_result

Particle = Union[str, float]
COLLISION_TOPICS = ("couplings", "cross_sections")


def code_of(particle: Particle) -> int:
    if isinstance(particle, float) and particle.is_integer():  # such as a result's lsp_pdg
        particle = int(particle)
    pdg = c_int()
    call(lib.omegah_particle_find, c_string(word_of(particle)), pdg)
    return pdg.value


def codes_of(process: str | Sequence[Particle]) -> object:
    particles = re.findall(r"[^\s,]+", process.replace("->", ",")) if isinstance(process, str) else process
    parted = not isinstance(process, str) or len(re.findall(r"[^\s,]+", process.partition("->")[0])) == 2
    if len(particles) != 4 or not parted:
        raise UsageError(f"{process!r} is not a process with two particles on each side, such as 'e,E->~1+,~1-'")
    return (c_int * 4)(*map(code_of, particles))


class Spectrum:
    """Masses, mixings and parameters, which never change. `omegah.spectrum` makes one, and threads may share it.

    `spectrum["tb"]` is a parameter by the paper's name, and `spectrum["MASS.25"]` an SLHA entry. A particle is one of
    the paper's names ("~o1", "E", "W+") or a PDG code. The methods take options as `run` does, in addition to those
    that the spectrum was made with. Options that act on the spectrum itself can only be given when it is made.
    """

    __iter__ = None  # there is no list of all entries, and Python would try the keys 0, 1, 2 for one

    def __init__(self, handle: ModelHandle, settings: Settings, quiet: bool):
        self._handle, self._settings, self._quiet = handle, settings, quiet

    def __getitem__(self, name: str) -> float:
        return number_from(lib.omegah_model_get, self._handle, c_string(name))

    def __repr__(self) -> str:
        return f"<Spectrum with the LSP {self.lsp} at {self.mass(self.lsp):.6g} GeV>"

    def _options(self, keywords: Mapping[str, OptionValue], topics: Collection[str]) -> OptionsHandle:
        return options_of({**self._settings, **settings_of(keywords, topics)})

    @property
    def lsp(self) -> str:
        """The name of the lightest sparticle."""
        return particle_name(lib.omegah_model_lsp(self._handle))

    @property
    def masses(self) -> dict[str, float]:
        """The mass of each particle by its name, in GeV."""
        return {particle_name(pdg): self.mass(pdg) for pdg in items_from(lib.omegah_particle_at)}

    @property
    def warnings(self) -> tuple[str, ...]:
        """Reasons to doubt the spectrum."""
        return sentences_from(lib.omegah_model_warning, self._handle)

    def mass(self, particle: Particle) -> float:
        """In GeV, and never negative."""
        return number_from(lib.omegah_model_mass, self._handle, code_of(particle))

    def running(self, name: str, scale: float) -> float:
        """One of "alpha_s", "mb_running", "mt_running", "mb_effective" and "mt_effective" at a scale in GeV."""
        return number_from(lib.omegah_model_running, self._handle, enumerator(name, RUNNING), scale)

    def render(self) -> str:
        """The spectrum as SLHA."""
        return text_from(lib.omegah_model_render, self._handle)

    def run(self, **options: OptionValue) -> Result:
        """As `omegah.run`, without making the spectrum again."""
        handle = ResultHandle()
        fill_result(lib.omegah_compute, self._handle, self._options(options, RUN_TOPICS - {"spectrum"}), handle)
        result = Result(handle)
        if not self._quiet:
            warn([warning for warning in result.warnings if warning not in self.warnings])
        return result

    def decays(self, *particles: Particle, **options: OptionValue) -> DecayTables:
        """The tables of these particles, or of all. `complete=True` adds three-body and loop-induced modes.

        PDG codes are those of the spectrum's own MASS block here, so that the tables can be passed on with it.
        """
        codes = [lib.omegah_model_file_pdg(self._handle, pdg) if particle == particle_name(pdg) else pdg
                 for particle, pdg in zip(particles, map(code_of, particles))]
        handle = DecayTablesHandle()
        call(lib.omegah_decay_tables_compute, self._handle, self._options(options, ("couplings", "decays", "report")),
             (c_int * len(codes))(*codes), len(codes), handle)
        tables = DecayTables(handle)
        if not self._quiet:
            warn(tables.warnings)
        return tables

    def cross_section(self, process: str | Sequence[Particle], p_cm: float, cos_min: float = -1, cos_max: float = 1,
                      **options: OptionValue) -> float:
        """The tree-level cross section in pb of a process such as "e,E->~1+,~1-", or of four particles.

        `p_cm` is the incoming momentum in the centre-of-mass frame, and the angle is that between the first and the
        third particle there. A process that is forbidden or below threshold gives 0.
        """
        return number_from(lib.omegah_cross_section, self._handle, self._options(options, COLLISION_TOPICS),
                           codes_of(process), p_cm, cos_min, cos_max)

    def differential_cross_section(self, process: str | Sequence[Particle], p_cm: float, cos_theta: float,
                                   **options: OptionValue) -> float:
        """d sigma/d cos(theta) in pb, with the conventions of `cross_section`."""
        return number_from(lib.omegah_differential_cross_section, self._handle,
                           self._options(options, COLLISION_TOPICS), codes_of(process), p_cm, cos_theta)

    def final_states(self, first: Particle, second: Particle, p_cm: float,
                     **options: OptionValue) -> list[tuple[str, str]]:
        """The pairs that two particles can turn into at this momentum."""
        collision = (self._handle, self._options(options, COLLISION_TOPICS), code_of(first), code_of(second), p_cm)
        count = c_int()
        call(lib.omegah_final_states, *collision, None, 0, count)
        codes = (c_int * (2 * count.value))()
        call(lib.omegah_final_states, *collision, codes, count.value, count)
        names = [particle_name(pdg) for pdg in codes]
        return list(zip(names[::2], names[1::2]))

    def yields(self, table: str | os.PathLike[str], **options: OptionValue) -> dict[str, list[float]]:
        """dN/dE in 1/GeV for one annihilation today, from a table of PPPC4DMID or CosmiXs, or a folder of them.

        The columns are "energy" in GeV, "x", which is the energy over the LSP's mass, and one for each species.
        """
        text, doubts = omegah_text(), omegah_text()
        call(lib.omegah_yields_render, self._handle, self._options(options, ("couplings", "relic", "observables")),
             c_string(table), text, doubts)
        if not self._quiet:
            warn(str(doubts).splitlines())
        rows = (line.split("\t") for line in str(text).splitlines())
        return {name: list(map(float, cells)) for name, *cells in zip(*rows)}


def spectrum(point: Point = None, *, quiet: bool = False, **options: OptionValue) -> Spectrum:
    """Reads or makes the spectrum of a point. The arguments are those of `run`, and hold for its methods too.

        spectrum("card.par", generator="loop").decays("~o2", complete=True)["~o2"].lifetime
    """
    settings = settings_of(options)
    how, handle = options_of(settings), ModelHandle()
    source = input_of(point, settings, how)
    briefly(settings, how, call, lib.omegah_model_new, source, how, handle)
    made = Spectrum(handle, settings, quiet)
    if not quiet:
        warn(made.warnings)
    return made

"""Relic density, observables, decays and cross sections of the MSSM, through libomegah.

    >>> import omegah
    >>> omegah.run("spectrum.slha", best=True).omega_h2

run       one point: its quantities, channels and verdict
scan      many points as NumPy columns, on threads
solve     the values of a parameter at which a quantity meets a target
spectrum  masses and parameters, and from there decays, cross sections and yields

A point is a path, the text of such a file, or a dict of parameters. Keywords are the options of the command line,
with underscores for dashes. `OPTIONS` and `QUANTITIES` describe what the library takes and gives.
Masses and energies are in GeV, and cross sections in pb. A failure raises a subclass of `Error`.
"""
from ._decays import DecayMode, DecayTable, DecayTables
from ._errors import (BadInputError, Error, GeneratorError, MismatchError, NumericalError, OutputError, PhysicsWarning,
                      UnphysicalError, UsageError)
from ._library import LIBRARY_PATH, VERSION
from ._options import OPTIONS, Option, OptionValue
from ._points import Point
from ._result import QUANTITIES, Channel, Constraint, Quantity, Result
from ._run import run, solve
from ._scan import Table, scan
from ._spectrum import Particle, Spectrum, spectrum

__version__ = VERSION
__all__ = [
    "run", "scan", "solve", "spectrum",
    "Result", "Channel", "Constraint", "Table", "Spectrum", "DecayTables", "DecayTable", "DecayMode",
    "OPTIONS", "QUANTITIES", "LIBRARY_PATH", "Option", "Quantity", "OptionValue", "Particle", "Point",
    "Error", "MismatchError", "UsageError", "BadInputError", "UnphysicalError", "GeneratorError", "NumericalError",
    "OutputError", "PhysicsWarning",
]

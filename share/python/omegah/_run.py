"""One point, and the values of a parameter that meet a target."""
from __future__ import annotations

from ctypes import c_int, c_void_p
from typing import Iterable

from ._calls import c_string, call, interruptible
from ._errors import Error, UsageError, warn
from ._library import SOLUTIONS_MAX, ResultHandle, ScanHandle, lib
from ._options import RUN_TOPICS, OptionValue, briefly, options_of, settings_of
from ._points import Point, input_of, path_of
from ._result import Result, fill_result

INT_MAX = 2**31 - 1


def run(path_or_parameters: Point = None, *, quiet: bool = False, **options: OptionValue) -> Result:
    """Computes the relic density, observables, signals and verdict of one point.

    The point is a path; the content of such a file, as bytes or as a string with a line end in it; or a dict of
    parameters, at the weak scale or for mSUGRA. It is left out with the option `msugra`.

        run("spectrum.slha", best=True, limit=["lz.csv", "hess.ecsv"])
        run("card.par", set={"MG1": 310, "MG2": "1.05*MG1+10"})
        run({"m0": 57, "m12": 250, "a0": 0, "tb": 10, "sgn": 1}, generator="loop")

    Each warning is issued as a `PhysicsWarning`, unless `quiet` is true. A failure raises an `Error`.
    """
    settings = settings_of(options, RUN_TOPICS)
    path = path_of(path_or_parameters)
    how = options_of(settings) if settings else None
    handle = ResultHandle()
    if path is not None:
        briefly(settings, how, fill_result, lib.omegah_run, path, how, handle)
    else:
        source = input_of(path_or_parameters, settings, how)
        briefly(settings, how, fill_result, lib.omegah_scan_run, None, source, None, how, handle)
    result = Result(handle)
    if not quiet and lib.omegah_result_warning(handle, 0):
        warn(result.warnings)
    return result


def count_of(name: str, value: int) -> int:
    """ctypes would wrap a number that a C int cannot hold."""
    if not 0 <= value <= INT_MAX:
        raise UsageError(f"{name} must be from 0 to {INT_MAX}")
    return value


def scan_showing(columns: str | Iterable[str]) -> tuple[ScanHandle, list[str]]:
    names = columns.split(",") if isinstance(columns, str) else list(columns)
    plan = ScanHandle()
    call(lib.omegah_scan_new, plan)
    for name in names:
        call(lib.omegah_scan_show, plan, c_string(name))
    return plan, names


def solve(point: Point, parameter: str, low: float, high: float, *, quantity: str = "omega_h2", target: float = 0.12,
          samples: int = 0, log: bool = False, columns: Iterable[str] = (), quiet: bool = False,
          **options: OptionValue) -> list[Result]:
    """A result for each value of `parameter`, from `low` to `high`, at which `quantity` equals `target` to 1e-4.

        [root.parameters["MH3"] for root in solve("card.par", "MH3", 300, 1500)]

    The roots ascend, and their LSP is neutral and colourless. The search starts from `samples` values, with even
    ratios if `log` is true; with 0 it chooses both. `columns` names more parameters to report. If there is no root,
    `UnphysicalError` says what range of values was found. The other arguments are those of `run`.
    """
    settings = settings_of(options, RUN_TOPICS)
    how = options_of(settings)
    plan, shown = scan_showing(columns)
    call(lib.omegah_scan_seek, plan, c_string(parameter), low, high, count_of("samples", samples), bool(log),
         c_string(quantity), target)
    call(lib.omegah_scan_check, plan, how)
    source = input_of(point, settings, how)
    roots: list[Result] = []

    def work() -> None:
        pointers, count = (c_void_p * SOLUTIONS_MAX)(), c_int()
        try:
            call(lib.omegah_scan_solve, plan, source, None, how, pointers, count)
        except Error as failure:
            results = [Result(ResultHandle(pointer), [parameter, *shown]) for pointer in pointers[:count.value]]
            failure.result = next((result for result in results if result.status == failure.status), None)
            raise
        roots.extend(Result(ResultHandle(pointer), [parameter, *shown]) for pointer in pointers[:count.value])

    interruptible(how, work)
    if not quiet:
        warn(dict.fromkeys(warning for root in roots for warning in root.warnings))
    return roots

"""Many points as NumPy columns. Nothing else in the module needs NumPy, so it is imported on first use."""
from __future__ import annotations

from ctypes import c_char_p, string_at
from typing import TYPE_CHECKING, Any, Iterable, Iterator, Mapping

from ._calls import c_string, call, interruptible, readable
from ._errors import UsageError, warn
from ._library import lib, omegah_text
from ._options import RUN_TOPICS, OptionValue, briefly, options_of, settings_of
from ._points import Point, input_of
from ._result import QUANTITIES
from ._run import count_of, scan_showing

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

TEXT_COLUMNS = ("status", "cause", "lsp", "excluded_by", "not_judged", "warnings", "notes")

# Points in one call of the library, which holds their texts until it returns. Threads idle only as a batch ends.
BATCH = 16384
# Up to this many points, as in one step of a sampler, are too soon done to be worth a thread that waits for Ctrl-C.
FEW = 32


class Table(Mapping[str, "NDArray[Any]"]):
    """The columns of a scan, as `table.omega_h2` or `table["MASS.25"]`. Each has the shape of the scanned values.

    The parameters and each of `omegah.QUANTITIES` are floats, with NaN where there is no value. `ok` is true where
    the point did not fail. `status`, `cause`, `lsp`, `excluded_by`, `not_judged`, `warnings` and `notes` are strings,
    as in the command line's TSV tables.
    """

    def __init__(self, columns: dict[str, NDArray[Any]]):
        self._columns = columns

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._columns[name]

    def __getattr__(self, name: str) -> NDArray[Any]:
        if name.startswith("_") or name not in self._columns:
            raise AttributeError(f"the table has no column {name!r}")
        return self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        """The number of columns, as for a dict. That of the points is `table.ok.size`."""
        return len(self._columns)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._columns]

    def __repr__(self) -> str:
        return f"<Table of {self.ok.size} points in shape {self.ok.shape}, of which {(~self.ok).sum()} failed>"


def name_list(names: Iterable[str]) -> Any:
    encoded = [*map(c_string, names), None]
    return (c_char_p * len(encoded))(*encoded)


def summary(table: Table) -> Iterator[str]:
    for marked, column, what in ((~table.ok, table.cause, "failed"), (table.warnings != "", table.warnings, "warn")):
        if marked.any():
            yield f"{marked.sum()} of {marked.size} points {what}; the first says: {column[marked][0]}"


def scan(point: Point, values: Mapping[str, ArrayLike], *, threads: int = 0, columns: Iterable[str] = (),
         quiet: bool = False, **options: OptionValue) -> Table:
    """Runs a point with many values of its parameters, on `threads` threads; 0 is one for each processor.

    The arrays in `values` are broadcast against each other, so these are a line and a plane:

        scan("card.par", {"MG1": bino, "mu": 1.2 * bino}).omega_h2
        scan("card.par", {"MG1": bino[:, None], "mu": higgsino}).omega_h2

    A point that fails raises nothing: it has NaN for what is missing, and its `status` and `cause`. Unless `quiet` is
    true, one `PhysicsWarning` counts such points, and another those with warnings. `columns` names more parameters to
    report, such as "MASS.25". The other arguments are those of `run`. Ctrl-C ends the scan.
    """
    try:
        import numpy
    except ImportError as cause:
        raise ImportError("omegah.scan needs NumPy: install python3-numpy, or run `pip install numpy`") from cause
    if not isinstance(values, Mapping) or not values:
        raise UsageError("the values of a scan are a dict of arrays, with one parameter or more")
    settings = settings_of(options, RUN_TOPICS)
    how = options_of(settings)
    plan, shown = scan_showing(columns)
    for name in values:
        call(lib.omegah_scan_vary, plan, c_string(name))
    source = input_of(point, settings, how)
    try:
        axes = numpy.broadcast_arrays(*(numpy.asarray(axis).astype(float, casting="same_kind")
                                        for axis in values.values()))
    except (TypeError, ValueError) as cause:
        raise UsageError(f"the values of a scan must be real arrays of matching shapes: {cause}") from None
    shape, count = axes[0].shape, axes[0].size
    rows = numpy.ascontiguousarray(numpy.stack([axis.ravel() for axis in axes], axis=1))
    number_names = [*(name for name in shown if name not in values), *QUANTITIES]
    numbers = numpy.empty((count, len(number_names)))
    codes = numpy.empty(count, dtype=numpy.intc)
    texts = numpy.empty((count, len(TEXT_COLUMNS)), dtype=object)

    def work() -> None:
        for start in range(0, count, BATCH):
            batch, text = slice(start, start + BATCH), omegah_text()
            call(lib.omegah_scan_many, plan, source, rows[batch].ctypes.data, len(rows[batch]), how,
                 count_of("threads", threads), codes[batch].ctypes.data, name_list(number_names),
                 numbers[batch].ctypes.data, name_list(TEXT_COLUMNS), text)
            cells = readable(string_at(text.data, text.length)).split("\0")[:-1]
            shared: dict[str, str] = {}  # most points say the same, which is kept once
            texts[batch].reshape(-1)[:] = list(map(shared.setdefault, cells, cells))

    if count <= FEW:
        briefly(settings, how, work)
    else:
        interruptible(how, work)
    found = {**dict(zip(values, rows.T)), "ok": codes == 0, **dict(zip(number_names, numbers.T)),
             **dict(zip(TEXT_COLUMNS, texts.T))}
    if not quiet:
        warn(summary(Table(found)))
    return Table(found if len(shape) == 1 else {name: column.reshape(shape) for name, column in found.items()})

"""Finds libomegah, and states the part of its headers that the module uses. The test python_headers checks that."""
from __future__ import annotations

import ctypes
import os
from ctypes import POINTER, Structure, c_char, c_char_p, c_double, c_int, c_size_t, c_void_p
from functools import partial
from types import MethodType
from typing import Any, NoReturn

SONAME = "libomegah.so.1"
SOLUTIONS_MAX = 32
FORMATS = ("slha", "yaml", "tsv")
TOPICS = ("spectrum", "couplings", "relic", "observables", "cross_sections", "report", "decays")
CONSTRAINT_STATES = ("passed", "failed", "not-judged", "left-out")
RUNNING = ("alpha_s", "mb_running", "mt_running", "mb_effective", "mt_effective")

ADVICE = """Do one of these:
  - in a checkout of omegah, run share/quickstart to build the library, or `pip install .` to install both;
  - install omegah's Debian package;
  - set OMEGAH_LIBRARY to the path of a libomegah.so of the same release as this module."""


def find_library() -> str:
    """OMEGAH_LIBRARY, else the library that came with the module, else a name for the system's loader."""
    if os.environ.get("OMEGAH_LIBRARY"):
        return os.path.abspath(os.environ["OMEGAH_LIBRARY"])
    # Each way of installing writes its own library.txt, with a path that starts at this folder.
    folder = os.path.dirname(os.path.realpath(__file__))
    try:
        with open(os.path.join(folder, "library.txt"), encoding="utf-8") as file:
            own = os.path.normpath(os.path.join(folder, file.read().strip()))
    except OSError:
        return SONAME
    return own if os.path.isfile(own) else SONAME


LIBRARY_PATH = find_library()
try:
    lib = ctypes.CDLL(LIBRARY_PATH)
except OSError as cause:
    raise ImportError(f"omegah cannot load its library: {cause}\n{ADVICE}", name="omegah") from None


def function(name: str) -> Any:
    try:
        return getattr(lib, "omegah_" + name)
    except AttributeError:
        raise ImportError(f"{LIBRARY_PATH} has no function omegah_{name}, so it is too old or no libomegah.\n{ADVICE}",
                          name="omegah") from None


def destructor(name: str) -> Any:
    """A __del__ that is the C function itself. One written in Python would swallow a Ctrl-C that came as it ran."""
    return property(partial(MethodType, function(name)))


class Handle(c_void_p):
    """A pointer that the library fills in place, and that frees its object when the last reference goes."""

    def __reduce__(self) -> NoReturn:
        raise TypeError("this object lives in libomegah and cannot be pickled: pass on the text of its render()")


class OptionsHandle(Handle):
    __del__ = destructor("options_free")


class InputHandle(Handle):
    __del__ = destructor("input_free")


class StreamHandle(Handle):
    __del__ = destructor("stream_free")


class ModelHandle(Handle):
    __del__ = destructor("model_free")


class ResultHandle(Handle):
    __del__ = destructor("result_free")


class ScanHandle(Handle):
    __del__ = destructor("scan_free")


class DecayTablesHandle(Handle):
    __del__ = destructor("decay_tables_free")


class omegah_error(Structure):
    _fields_ = [("status", c_int), ("message", c_char * 1024)]


class omegah_text(Structure):
    _fields_ = [("data", c_void_p), ("length", c_size_t)]
    __del__ = destructor("text_free")

    def __str__(self) -> str:
        return os.fsdecode(ctypes.string_at(self.data, self.length))


class omegah_option_info(Structure):
    _fields_ = [("name", c_char_p), ("argument", c_char_p), ("help", c_char_p), ("topic", c_int)]


class omegah_quantity_info(Structure):
    _fields_ = [("name", c_char_p), ("unit", c_char_p), ("help", c_char_p), ("slha_index", c_int)]


class omegah_channel(Structure):
    _fields_ = [("pdg", c_int * 4), ("fraction", c_double)]


class omegah_constraint(Structure):
    _fields_ = [("name", c_char_p), ("unit", c_char_p), ("source", c_char_p), ("state", c_int), ("value", c_double),
                ("bound", c_double), ("distance", c_double), ("chi2", c_double)]


class omegah_decay_mode(Structure):
    _fields_ = [("daughters", c_int), ("pdg", c_int * 3), ("width", c_double), ("branching_ratio", c_double),
                ("products", c_char * 24)]


class omegah_decay_table(Structure):
    _fields_ = [("pdg", c_int), ("count", c_int), ("name", c_char_p), ("status", c_char_p), ("reason", c_char_p),
                ("mass", c_double), ("width", c_double), ("lifetime", c_double), ("decay_length", c_double),
                ("modes", POINTER(omegah_decay_mode))]


# ctypes passes an object by reference where a pointer to its type is declared.
ANY, STRING, TEXT = c_void_p, c_char_p, POINTER(omegah_text)
INTS, DOUBLES, STRINGS = POINTER(c_int), POINTER(c_double), POINTER(c_char_p)

# Functions that return a status, with their arguments before the omegah_error.
FALLIBLE: dict[str, list[Any]] = {
    "particle_find": [STRING, INTS],
    "options_new": [POINTER(OptionsHandle)],
    "options_set": [ANY, STRING, STRING],
    "options_check": [ANY],
    "input_read": [STRING, POINTER(InputHandle)],
    "input_parse": [STRING, c_size_t, STRING, POINTER(InputHandle)],
    "stream_open": [STRING, ANY, POINTER(StreamHandle)],
    "stream_next": [ANY, POINTER(InputHandle)],
    "model_new": [ANY, ANY, POINTER(ModelHandle)],
    "model_get": [ANY, STRING, DOUBLES],
    "model_mass": [ANY, c_int, DOUBLES],
    "model_render": [ANY, TEXT],
    "model_running": [ANY, c_int, c_double, DOUBLES],
    "compute": [ANY, ANY, POINTER(ResultHandle)],
    "run": [STRING, ANY, POINTER(ResultHandle)],
    "result_get": [ANY, STRING, DOUBLES],
    "result_cell": [ANY, STRING, TEXT],
    "result_render": [ANY, c_int, TEXT],
    "scan_new": [POINTER(ScanHandle)],
    "scan_vary": [ANY, STRING],
    "scan_show": [ANY, STRING],
    "scan_seek": [ANY, STRING, c_double, c_double, c_int, c_int, STRING, c_double],
    "scan_check": [ANY, ANY],
    "scan_run": [ANY, ANY, DOUBLES, ANY, POINTER(ResultHandle)],
    "scan_solve": [ANY, ANY, DOUBLES, ANY, ANY, INTS],
    "scan_many": [ANY, ANY, ANY, c_size_t, ANY, c_int, ANY, STRINGS, ANY, STRINGS, TEXT],
    "differential_cross_section": [ANY, ANY, INTS, c_double, c_double, DOUBLES],
    "cross_section": [ANY, ANY, INTS, c_double, c_double, c_double, DOUBLES],
    "final_states": [ANY, ANY, c_int, c_int, c_double, INTS, c_int, INTS],
    "decay_tables_compute": [ANY, ANY, INTS, c_int, POINTER(DecayTablesHandle)],
    "decay_tables_render": [ANY, c_int, TEXT],
    "yields_render": [ANY, ANY, STRING, TEXT, TEXT],
}

# Every function: what it returns, and then its arguments.
PROTOTYPES: dict[str, list[Any]] = {
    **{name: [c_int, *arguments, POINTER(omegah_error)] for name, arguments in FALLIBLE.items()},
    **{kind + "_free": [None, ANY]
       for kind in ("options", "input", "stream", "model", "result", "scan", "decay_tables")},
    "text_free": [None, TEXT],
    "version": [STRING],
    "particle_name": [STRING, c_int],
    "particle_at": [c_int, c_int],
    "option_at": [POINTER(omegah_option_info), c_int],
    "options_interrupt": [c_int, ANY],
    "quantity_at": [POINTER(omegah_quantity_info), c_int],
    "model_lsp": [c_int, ANY],
    "model_warning": [STRING, ANY, c_int],
    "model_file_pdg": [c_int, ANY, c_int],
    "result_warning": [STRING, ANY, c_int],
    "result_note": [STRING, ANY, c_int],
    "result_channel": [POINTER(omegah_channel), ANY, c_int],
    "result_sigma_v_channel": [POINTER(omegah_channel), ANY, c_int],
    "result_constraint": [POINTER(omegah_constraint), ANY, c_int],
    "decay_tables_at": [POINTER(omegah_decay_table), ANY, c_int],
    "decay_tables_warning": [STRING, ANY, c_int],
}

for _name, _types in PROTOTYPES.items():
    function(_name).restype, function(_name).argtypes = _types[0], _types[1:]

VERSION: str = lib.omegah_version().decode()

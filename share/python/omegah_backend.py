"""Lets pip install the module from a checkout (PEP 517 and 660), with nothing but Python's standard library.

The wheel carries a libomegah: the one that OMEGAH_LIBRARY names, or else one that CMake builds in a scratch folder.
"""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent / "omegah"
SOURCE = PACKAGE.parents[2]
SOURCES = ("CMakeLists.txt", "README.md", "pyproject.toml", "amplitudes", "docs", "include", "share", "src", "tests")
VERSION, SUMMARY = re.findall(r'project\(omegah VERSION (\S+) DESCRIPTION "(.*?)"',
                              (SOURCE / "CMakeLists.txt").read_text(encoding="utf-8"))[0]
NAME = f"omegah-{VERSION}"
METADATA = f"""Metadata-Version: 2.1
Name: omegah
Version: {VERSION}
Summary: {SUMMARY}
Requires-Python: >=3.9
Provides-Extra: scan
Requires-Dist: numpy; extra == "scan"
""".encode()

ADVICE = """That needs a C compiler, CMake, GSL, libyaml and zlib. On Debian or Ubuntu, this gets them and installs:
    share/quickstart && OMEGAH_LIBRARY=build/libomegah.so pip install ."""


def built_library() -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        try:
            subprocess.run(["cmake", "-S", str(SOURCE), "-B", folder, "-DBUILD_TESTING=OFF", "-DOMEGAH_FORTRAN=OFF",
                            "-DOMEGAH_STATIC=OFF"], check=True)
            subprocess.run(["cmake", "--build", folder, "--target", "omegah_shared", "--parallel",
                            str(len(os.sched_getaffinity(0)))], check=True)
        except (OSError, subprocess.CalledProcessError) as cause:
            raise SystemExit(f"libomegah could not be built: {cause}\n{ADVICE}") from None
        return Path(folder, "libomegah.so").read_bytes()


def library() -> bytes:
    named = os.environ.get("OMEGAH_LIBRARY")
    if not named:
        return built_library()
    check_import()
    return Path(named).read_bytes()


def check_import() -> None:
    """Refuses to install a module that would find no library, or the wrong one."""
    done = subprocess.run([sys.executable, "-B", "-c", "import omegah"], stderr=subprocess.PIPE, text=True,
                          env={**os.environ, "PYTHONPATH": str(PACKAGE.parent)})
    if done.returncode:
        raise SystemExit(done.stderr.rpartition("ImportError: ")[2])


def write_wheel(folder: str, files: dict[str, bytes]) -> str:
    tag = "py3-none-" + re.sub(r"\W", "_", sysconfig.get_platform())
    files[f"{NAME}.dist-info/METADATA"] = METADATA
    files[f"{NAME}.dist-info/WHEEL"] = (f"Wheel-Version: 1.0\nGenerator: {__name__}\nRoot-Is-Purelib: false\n"
                                        f"Tag: {tag}\n").encode()
    record = ""
    for path, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        record += f"{path},sha256={digest},{len(content)}\n"
    files[f"{NAME}.dist-info/RECORD"] = f"{record}{NAME}.dist-info/RECORD,,\n".encode()
    with zipfile.ZipFile(Path(folder, f"{NAME}-{tag}.whl"), "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16  # a regular file that all may read
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return f"{NAME}-{tag}.whl"


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    """Without this, pip would compile the library only to learn its name."""
    folder = Path(metadata_directory, f"{NAME}.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_bytes(METADATA)
    return folder.name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    files = {f"omegah/{path.name}": path.read_bytes() for path in sorted(PACKAGE.iterdir()) if path.is_file()}
    files["omegah/libomegah.so"] = library()
    files["omegah/library.txt"] = b"libomegah.so\n"
    return write_wheel(wheel_directory, files)


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """The checkout's module, which uses the library in build/."""
    check_import()
    return write_wheel(wheel_directory, {"omegah.pth": os.fsencode(PACKAGE.parent) + b"\n"})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for name in SOURCES:
            archive.add(SOURCE / name, f"{NAME}/{name}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        about = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        about.size = len(METADATA)
        archive.addfile(about, io.BytesIO(METADATA))
    return f"{NAME}.tar.gz"

"""What the tests of the command line share. The binary is the one argument of each test."""
import csv
import io
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BINARY = os.path.abspath(sys.argv[1])
SOURCE = Path(__file__).resolve().parents[2]
SPECTRA = SOURCE / "tests/data/spectra"
SAMPLE = SPECTRA / "paper-sample.slha"
SANITIZED = bool(os.environ.get("OMEGAH_SANITIZE"))


def command(*words):
    return [BINARY, *(w if isinstance(w, bytes) else str(w) for w in words)]


def table(data):
    """The rows of a TSV table, as Python's csv module reads them."""
    return list(csv.DictReader(io.StringIO(os.fsdecode(data), newline=""), delimiter="\t"))


def blocks(data):
    """SLHA text as a list of (name, rows), where a row is the list of its fields."""
    found = []
    for line in data.decode().split("\n"):
        fields = line.split("#")[0].split()
        if fields and not line[0].isspace():
            assert fields[0].upper() in ("BLOCK", "DECAY"), line
            found.append((fields[1].upper(), [fields[2:]] if fields[0].upper() == "DECAY" else []))
        elif fields:
            found[-1][1].append(fields)
    return found


def entries(data, name):
    return {int(row[0]): row[1] for row in dict(blocks(data))[name]}


def data_kilobytes(process):
    """The size of a running process's heap and data."""
    return int(Path(f"/proc/{process.pid}/status").read_text().split("VmData:")[1].split()[0])


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    def setUp(self):
        folder = tempfile.mkdtemp()
        self.addCleanup(shutil.rmtree, folder)
        self.addCleanup(os.chdir, "/")
        os.chdir(folder)

    def run_omegah(self, *words, status=0, feed=b"", **more):
        more.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run(command(*words), input=feed, stderr=subprocess.PIPE, timeout=1800, **more)
        self.assertIn(done.returncode, status if isinstance(status, tuple) else (status,), (done.stderr, done.stdout))
        return done

    def output(self, *words, **more):
        return self.run_omegah(*words, **more).stdout

    def row(self, *words, **more):
        (only,) = table(self.output("--format", "tsv", *words, **more))
        return only

    def refused(self, status, cause, *words, **more):
        done = self.run_omegah(*words, status=status, **more)
        self.assertIn(cause, done.stderr.decode())
        return done

    def assert_close(self, got, want, relative):
        self.assertAlmostEqual(float(got), float(want), delta=relative * abs(float(want)))


def main():
    unittest.main(module="__main__", argv=sys.argv[:1] + sys.argv[2:])

"""What the tests of the Python module share. They use the library beside the binary, and its output as reference."""
import importlib.util
import os
import subprocess
import sys
import warnings
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cli"))
import harness  # noqa: E402

if harness.SANITIZED:
    print("skipped: Python cannot load a sanitized library")
    sys.exit(77)

# A private Python early in PATH often lacks the distribution's modules.
SYSTEM_PYTHON = "/usr/bin/python3"
HAS_EMCEE = importlib.util.find_spec("emcee") is not None
if not HAS_EMCEE and sys.executable != SYSTEM_PYTHON and os.path.exists(SYSTEM_PYTHON):
    if subprocess.run([SYSTEM_PYTHON, "-c", "import numpy, yaml"], stderr=subprocess.DEVNULL).returncode == 0:
        os.execv(SYSTEM_PYTHON, [SYSTEM_PYTHON, *sys.argv])

MODULE_FOLDER = str(harness.SOURCE / "share/python")
os.environ["OMEGAH_LIBRARY"] = str(Path(harness.BINARY).with_name("libomegah.so"))
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [MODULE_FOLDER, os.environ.get("PYTHONPATH")]))
sys.path.insert(0, MODULE_FOLDER)
import omegah  # noqa: E402

SOURCE, SAMPLE, SPECTRA, main, table = harness.SOURCE, harness.SAMPLE, harness.SPECTRA, harness.main, harness.table
EXAMPLES = SOURCE / "share/examples"
CARD = EXAMPLES / "weak-scale.par"
CMSSM = {"m0": 100, "m12": 400, "a0": 0, "tb": 10, "sgn": 1}


class Case(harness.Case):
    def setUp(self):
        super().setUp()
        warnings.simplefilter("ignore", omegah.PhysicsWarning)

    def assert_row(self, result, row):
        """A result has the quantities of the command line's row, to its nine digits, and no others."""
        self.assertEqual({name: f"{value:.8e}" for name, value in result.quantities.items()},
                         {name: f"{float(row[name]):.8e}" for name in omegah.QUANTITIES if row[name]})

    def raises(self, kind, cause, function, *arguments, **keywords):
        with self.assertRaises(kind) as caught:
            function(*arguments, **keywords)
        self.assertIn(cause, str(caught.exception))
        return caught.exception

#!/usr/bin/env python3
"""No use of the module leaks the library's memory, and Ctrl-C ends whatever takes long."""
import ctypes
import gc
import os
import signal
import subprocess
import sys
import time
import unittest
from contextlib import suppress
from pathlib import Path

from common import CARD, SAMPLE, Case, main, omegah

LIBC = ctypes.CDLL(None)


class mallinfo2(ctypes.Structure):
    _fields_ = [(name, ctypes.c_size_t) for name in
                "arena ordblks smblks hblks hblkhd usmblks fsmblks uordblks fordblks keepcost".split()]


def allocated():
    LIBC.mallinfo2.restype = mallinfo2
    return LIBC.mallinfo2().uordblks + LIBC.mallinfo2().hblkhd


class Memory(Case):
    @unittest.skipUnless(hasattr(LIBC, "mallinfo2"), "the C library does not count its memory")
    def test_nothing_is_left(self):
        quick = {"only": "a_mu", "quiet": True}
        uses = {
            "run": lambda: omegah.run(SAMPLE.read_bytes(), **quick).render(),
            "failed run": lambda: omegah.run(CARD, set={"Ml3": -500}),
            "bad option": lambda: omegah.run(CARD, mode="slow"),
            "parameters": lambda: omegah.spectrum({"mu": 300}),
            "spectrum": lambda: omegah.spectrum(SAMPLE).decays("h").render(),
            "scan": lambda: omegah.scan(CARD, {"mu": [300, 0]}, threads=1, **quick),
            "root": lambda: omegah.solve(CARD, "MG1", 100, 300, quantity="lsp_mass", target=200, samples=2, **quick),
            "no root": lambda: omegah.solve(CARD, "MG1", 100, 110, quantity="lsp_mass", samples=2, **quick),
        }
        gc.disable()  # a handle must go with its last reference, and not wait in a cycle
        self.addCleanup(gc.enable)
        for name, use in uses.items():
            growth = []
            for _ in range(5):
                before = allocated()
                for _ in range(20):
                    with suppress(omegah.Error):
                        use()
                growth.append(allocated() - before)
            # Caches fill at first. The smallest block that could leak in each use has 32 bytes.
            self.assertLess(min(growth), 20 * 32, (name, growth))


class Interruption(Case):
    def interrupt(self, statement, has_started):
        """Each statement would take many minutes."""
        script = (f"import omegah, numpy, signal; card = {str(CARD)!r}\n"
                  "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
                  "print(flush=True)\n"
                  f"try: {statement}\n"
                  "except KeyboardInterrupt: print(omegah.run(card).lsp)")
        with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
            try:
                child.stdout.readline()
                idle = len(os.listdir(f"/proc/{child.pid}/task"))
                while child.poll() is None and not has_started(len(os.listdir(f"/proc/{child.pid}/task")) - idle):
                    time.sleep(0.01)
                child.send_signal(signal.SIGINT)
                self.assertEqual((*child.communicate(timeout=60), child.returncode), (b"~o1\n", b"", 0))
            finally:
                child.kill()

    def test_a_scan(self):
        self.interrupt("omegah.scan(card, {'mu': numpy.full(100000, 400)}, best=True, uncertainty=True, threads=2)",
                       lambda threads: threads == 2)

    def test_a_generator(self):
        for call in ("run(card,", "spectrum(card,", "solve(card, 'mu', 300, 400,", "scan(card, {'mu': 300},"):
            noted = Path("pid")
            noted.write_text("")
            Path("slow").write_text(f"#!/bin/sh\necho $$ >'{noted.resolve()}'\nexec sleep 600\n")
            Path("slow").chmod(0o755)
            self.interrupt(f"omegah.{call} generator_command={os.path.abspath('slow')!r}, generator_timeout=600)",
                           lambda threads: noted.read_text())
            self.assertFalse(Path("/proc", noted.read_text().strip()).exists())


main()

#!/usr/bin/env python3
"""Scans: order, threads, lists, memory, interruption and --resume."""
import os
import pty
import random
import shutil
import signal
import subprocess
import time
import unittest
from pathlib import Path

from harness import SAMPLE, SANITIZED, SPECTRA, Case, command, data_kilobytes, main, table

QUICK = ("--only", "observables", "--format", "tsv", "--files-from", "list")


def write_list(names):
    Path("list").write_bytes(b"".join(os.fsencode(name) + b"\0" for name in names))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.001)


def size_of(path):
    return os.path.getsize(path) if os.path.exists(path) else 0


class Scan(Case):
    def mixed_list(self, count):
        """Good points, a missing file, and a name that makes its row two lines long."""
        shutil.copy(SAMPLE, 'two\n"lines"')
        kinds = [*map(str, sorted(SPECTRA.glob("*.slha"))), "absent", 'two\n"lines"']
        names = [kinds[i % len(kinds)] for i in range(count)]
        write_list(names)
        return names

    def test_any_number_of_threads_gives_the_same_bytes(self):
        names = [SPECTRA / f"{name}.slha" for name in ("stop-1", "lsp-stau-1", "absent", "bulk-1", "h-funnel-1")] * 3
        runs = [self.run_omegah(*names, "-j", jobs, "--yaml", f"{jobs}.yaml", status=3) for jobs in (1, 2, 7, 0)]
        self.assertEqual(len({(run.stdout, run.stderr) for run in runs}), 1)
        self.assertEqual(len({path.read_bytes() for path in Path().glob("*.yaml")}), 1)

    def test_every_row_comes_in_the_order_of_the_list(self):
        names = self.mixed_list(700)
        done = self.refused(3, "700 points: ", *QUICK, "-j2")
        self.assertEqual([row["file"] for row in table(done.stdout)], names)

    def test_kinds_of_list(self):
        for name in "a", "b c", "-":
            shutil.copy(SAMPLE, name)
        for listed, *words in ((b"a\nb c\n-\n",), (b"\xef\xbb\xbfa\r\n \r\nb c\r\n-",), (b"a\0b c\0-\0",),
                               (b"a\0b c\0-", "-0"), (b'# mine\r a\t\r"b c"\r-\r',),
                               *(("a\nb c\n-\n".encode(kind),) for kind in ("utf-16", "utf-16-le", "utf-16-be"))):
            rows = table(self.output(*QUICK[:-1], "-", *words, SAMPLE, feed=listed))
            self.assertEqual([row["file"] for row in rows], [str(SAMPLE), "a", "b c", "./-"])
        self.assertEqual(table(self.refused(0, "warning: --files-from -: the list is empty", *QUICK[:-1], "-").stdout),
                         [])
        self.refused(3, "longer than any path", *QUICK[:-1], "-", feed=b"x" * 100000)
        for name in "# a", '"a" ':
            shutil.copy(SAMPLE, name)
            self.assertEqual(self.row(*QUICK[:-1], "-", feed=name.encode())["file"], name)
        self.refused(3, "list", *QUICK)

    def test_rows_come_while_the_list_is_still_being_written(self):
        with subprocess.Popen(command(*QUICK[:-1], "-", "--no-header", "-q", "-j2"),
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as scan:
            for _ in range(3):
                scan.stdin.write(os.fsencode(SAMPLE) + b"\n")
                self.assertIn(b"\tok\t", scan.stdout.readline())

    @unittest.skipIf(SANITIZED, "sanitizers hold freed memory back")
    def test_memory_does_not_grow_with_the_number_of_points(self):
        batch = (os.fsencode(SAMPLE) + b"\nabsent\n") * 1000
        with subprocess.Popen(command(*QUICK[:-1], "-", "-o", "scan.tsv", "--yaml", "scan.yaml", "--no-header"),
                              stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as scan:
            kilobytes = []
            for done in 1, 2, 3, 4:
                scan.stdin.write(batch)
                wait_until(lambda: size_of("scan.tsv") and Path("scan.tsv").read_bytes().count(b"\n") == 2000 * done)
                kilobytes.append(data_kilobytes(scan))
        self.assertLess(kilobytes[-1] - kilobytes[0], 150)

    def test_killed_at_random_and_resumed_equals_one_run(self):
        self.mixed_list(1500)
        whole = self.output(*QUICK, status=3)
        words = (*QUICK, "-o", "scan.tsv", "--resume", "-j2")
        chance, kills = random.Random(1), 0
        for ending in [signal.SIGKILL, signal.SIGINT, signal.SIGTERM] * 3:
            goal = size_of("scan.tsv") + chance.randrange(1, len(whole) // 30)
            with subprocess.Popen(command(*words), stderr=subprocess.DEVNULL,
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as scan:
                wait_until(lambda: size_of("scan.tsv") >= goal or scan.poll() is not None)
                scan.send_signal(ending)
            kills += scan.returncode == -ending
            so_far = Path("scan.tsv").read_bytes()
            self.assertTrue(whole.startswith(so_far))
            self.assertTrue(ending == signal.SIGKILL or (so_far.endswith(b"\n") and so_far.count(b'"') % 2 == 0))
        self.assertGreater(kills, 0)
        self.refused(3, "1500 points: ", *words)
        self.assertEqual(Path("scan.tsv").read_bytes(), whole)

    def test_resume_from_any_byte(self):
        self.mixed_list(0)
        write_list([SAMPLE, 'two\n"lines"', "absent", SAMPLE])
        whole = self.output(*QUICK, status=3)
        second_line = whole.index(b'"two\n') + 5
        for cut in *range(0, len(whole), 97), second_line, len(whole) - 1, len(whole):
            Path("scan.tsv").write_bytes(whole[:cut])
            self.run_omegah(*QUICK, "-o", "scan.tsv", "--resume", status=3)
            self.assertEqual(Path("scan.tsv").read_bytes(), whole)

    def test_resume_leaves_another_table_alone(self):
        words = ("--only", "a_mu", "--set", "Mtp=173", "-o", "scan.tsv", "--resume")
        self.run_omegah(*words, SAMPLE, SAMPLE)
        before = Path("scan.tsv").read_bytes()
        for cause, *rest in (("more rows", SAMPLE), ("row 2", SAMPLE, "other", SAMPLE),
                             ("other options", "--paper", *[SAMPLE] * 3), ("other options", "--set=Mtp=170", SAMPLE),
                             ("header", "--set=MbMb=4", SAMPLE)):
            self.refused(2, cause, *words, *rest)
            self.assertEqual(Path("scan.tsv").read_bytes(), before)
        Path("scan.tsv").write_text("my notes")
        for rest in (), ("--no-header",):
            self.refused(2, "cannot resume", *words, *rest, SAMPLE)
        self.assertEqual(Path("scan.tsv").read_text(), "my notes")

    def test_an_interrupt_ends_the_generators_and_leaves_nothing(self):
        os.mkdir("scratch")
        Path("card").write_text("BLOCK MODSEL\n 1 1\nBLOCK MINPAR\n 1 100\n 2 250\n 3 10\n 4 1\n 5 0\n")
        with subprocess.Popen(command("card", "card", "card", "-j2", "--generator-command", "sleep 100", "-o", "a.tsv"),
                              env={**os.environ, "TMPDIR": os.path.abspath("scratch")}) as scan:
            wait_until(lambda: len(os.listdir("scratch")) == 2)
            scan.terminate()
            self.assertEqual(scan.wait(30), -signal.SIGTERM)
        self.assertEqual((os.listdir("scratch"), table(Path("a.tsv").read_bytes())), ([], []))

    def test_a_terminal_shows_rate_and_time_left(self):
        os.mkfifo("slow")
        screen, terminal = pty.openpty()
        with subprocess.Popen(command(*QUICK[:-2], "-o", "scan.tsv", "slow", SAMPLE), stderr=terminal):
            with open("slow", "wb") as slow:
                time.sleep(0.2)
                slow.write(SAMPLE.read_bytes())
        shown = b""
        while b"2 ok" not in shown:
            shown += os.read(screen, 4096)
        os.close(screen)
        os.close(terminal)
        self.assertRegex(shown.decode(), r"\] 1 of 2, [\d.]+/s, 0:00:\d\d left")


if __name__ == "__main__":
    main()

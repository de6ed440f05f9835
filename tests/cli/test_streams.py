#!/usr/bin/env python3
"""Several points in one file, gzip and other archives."""
import bz2
import gzip
import io
import lzma
import re
import subprocess
import tarfile
import unittest
import zipfile
from pathlib import Path

from harness import SAMPLE, SANITIZED, SOURCE, SPECTRA, Case, command, data_kilobytes, main, table

EXAMPLES = SOURCE / "share/examples"
CARD, LINES, YAML = ((EXAMPLES / f"weak-scale.{kind}").read_bytes() for kind in ("slha", "par", "yaml"))
QUICK = ("--only", "a_mu,delta_rho", "--format", "tsv")


def with_mu(card, mu):
    return re.sub(rb"\b360\b", b"%d" % mu, card)


def in_order(card, *names):
    parts = {part.split()[1].decode(): part for part in re.split(rb"(?m)^(?=BLOCK)", card)[1:]}
    return b"".join(parts[name] for name in names)


class Streams(Case):
    known = {}  # the table for each input that has been run

    def numbers(self, content, status=0):
        if content not in self.known:
            self.known[content] = self.run_omegah(*QUICK, feed=content, status=status).stdout
        return [(row["status"], row["lsp_mass"], row["a_mu"], row["delta_rho"]) for row in table(self.known[content])]

    def assert_parted(self, *points, glue=b"", status=0):
        alone = [row for point in points for row in self.numbers(point, status=(0, 3, 4))]
        self.assertEqual(len(alone), len(points))
        self.assertEqual(self.numbers(glue.join(points), status), alone)

    def test_spectra_in_one_stream_give_what_their_files_give(self):
        files = sorted(SPECTRA.glob("*.slha"))
        files += files[::-1]  # so that the middle one follows itself
        rows = table(self.output(*QUICK, *files))
        Path("all").write_bytes(b"".join(path.read_bytes() for path in files))
        together = table(self.output(*QUICK, "all", "-j2"))
        self.assertEqual([row["file"] for row in together], [f"all[{i + 1}]" for i in range(len(files))])
        self.assertEqual([(row["lsp_mass"], row["a_mu"]) for row in together],
                         [(row["lsp_mass"], row["a_mu"]) for row in rows])

    def test_cards_of_every_kind_are_never_merged(self):
        for card in CARD, LINES, YAML:
            self.assert_parted(card, with_mu(card, 500), with_mu(card, 500))
        self.assert_parted(YAML, with_mu(YAML, 500), glue=b"---\n")
        other = with_mu(CARD, 500).replace(b"172.6", b"150")
        for order in (("SMINPUTS", "MODSEL", "MINPAR", "EXTPAR"), ("EXTPAR", "MINPAR", "SMINPUTS", "MODSEL"),
                      ("MINPAR", "EXTPAR", "MODSEL")):
            self.assert_parted(CARD, in_order(other, *order))
            self.assert_parted(in_order(other, *order), CARD, CARD)
        self.assert_parted(CARD, SAMPLE.read_bytes(), other, SAMPLE.read_bytes())

    def test_spectra_that_start_with_a_block_at_a_scale(self):
        def sorted_blocks(name):
            parts = re.split(rb"(?mi)^(?=BLOCK)", (SPECTRA / f"{name}.slha").read_bytes())[1:]
            return b"".join(sorted(parts, key=bytes.upper))
        self.assertRegex(sorted_blocks("bulk-1"), rb"(?i)^BLOCK AD +Q")
        points = [sorted_blocks(name) for name in ("bulk-1", "stop-1", "bulk-1")]
        passed = self.output("--only", "a_mu", "--append", feed=b"".join(points))
        self.assertEqual(len(re.findall(rb"(?mi)^BLOCK OMEGAH .*\n(?: .*\n|BLOCK OMEGAH.*\n)*BLOCK AD", passed)), 2)
        self.assert_parted(*points)

    def test_spectra_of_different_programs(self):
        first, *blocks = re.split(rb"(?mi)^(?=BLOCK)", SAMPLE.read_bytes())[1:]
        invalid_at_end = b"".join(blocks) + b"BLOCK SPINFO\n 1 ISAJET\n 4 no good\n"
        self.assert_parted(invalid_at_end, b"".join(blocks) + first, invalid_at_end, status=4)
        other = re.split(rb"(?mi)^(?=BLOCK)", (SPECTRA / "stop-1.slha").read_bytes())[1:]
        soft_first = b"".join(sorted(other, key=lambda block: not re.match(rb"(?i)BLOCK (HMIX|MSOFT)", block)))
        self.assert_parted(SAMPLE.read_bytes(), soft_first, SAMPLE.read_bytes())
        self.refused(0, "start with different blocks", feed=SAMPLE.read_bytes() + soft_first)

    def test_a_card_is_not_lost_beside_another_spectrum(self):
        spectrum = SAMPLE.read_bytes()
        blocks = re.split(rb"(?mi)^(?=BLOCK)", spectrum)[1:]
        results = [block for block in blocks if not re.match(rb"(?i)BLOCK (SPINFO|MODSEL|MINPAR|EXTPAR)", block)]
        self.assert_parted(CARD, b"".join(results))
        self.assert_parted(CARD, b"".join(sorted(results, key=bytes.upper)))
        for card in LINES, YAML:
            self.assert_parted(card, spectrum, card, spectrum)

    def test_an_incomplete_point_is_no_override(self):
        spectrum = SAMPLE.read_bytes()
        masses = b"BLOCK MASS\n 1000022 90\n 1000024 91\nDECAY 1000024 1e-16\n 1 2 1000022 211\n"
        parameters = b"BLOCK SMINPUTS\n 6 170\nBLOCK MASS\n 1000022 90\nBLOCK HMIX Q= 500\n 1 400\n"
        for part in masses, parameters:
            self.assert_parted(spectrum, part, status=3)
            self.assert_parted(part, spectrum, status=3)
        self.assertEqual(len(self.numbers(spectrum + b"BLOCK MASS\n 25 125\nDECAY 25 4e-3\n 1 2 5 -5\n")), 1)

    def test_an_error_stays_with_the_program_that_reports_it(self):
        bare = b"".join(re.split(rb"(?mi)^(?=BLOCK)", SAMPLE.read_bytes())[2:])
        self.assert_parted(bare, b"BLOCK SPINFO\n 1 SOFTSUSY\n 4 no good\n" + bare, status=4)

    def test_a_packed_list_of_files_is_named(self):
        for name, pack in ("gzip", gzip.compress), ("xz", lzma.compress):
            self.assertEqual(self.refused(3, name, "--files-from", "-", feed=pack(b"a\nb\n")).stdout, b"")
        self.refused(3, "zcat", "--files-from", "-", "--null", feed=gzip.compress(b"a\0b\0"))

    def test_a_generator_that_failed_costs_only_its_own_point(self):
        failed = b"BLOCK SPINFO\n 1 SOFTSUSY\n 4 no symmetry breaking\n"
        self.assert_parted(failed, SAMPLE.read_bytes(), failed, failed, SAMPLE.read_bytes(), status=4)

    def test_blocks_that_override_stay_with_their_point(self):
        for point, override in (CARD, b"BLOCK EXTPAR\n 23 500\n"), (SAMPLE.read_bytes(), b"BLOCK MASS\n 1000022 90\n"):
            self.assertNotEqual(self.numbers(point + override), self.numbers(point))
            self.assert_parted(point + override, point, point + override)
        spectrum = self.output("spectrum", feed=CARD)
        self.assertEqual(len(self.numbers(CARD + spectrum)), 1)

    def test_append_passes_each_spectrum_on(self):
        one = self.output("--only", "a_mu", "--append", feed=SAMPLE.read_bytes())
        two = self.output("--only", "a_mu", "--append", feed=one + one)
        self.assertEqual(re.sub(rb"-\[\d\]", b"-", two), one + one)

    def test_a_message_names_the_point_and_the_line_of_the_file(self):
        Path("two").write_bytes(LINES + LINES.replace(b"MG2", b"MGG"))
        self.refused(3, "two[2]:%d: MGG" % (LINES.count(b"\n") + 4), "two")

    def test_commands_for_one_point_refuse_several(self):
        Path("two").write_bytes(CARD + CARD)
        for words in ("spectrum",), ("decays",), ("xsec", "--batch", "-"), ("plot", "--curve", "spectrum"):
            self.refused(3, "two: it holds several", *words, "two")

    def test_encodings_and_gzip(self):
        both = CARD + with_mu(CARD, 500)
        plain = self.numbers(both)
        self.assertEqual(len(plain), 2)
        for content in (gzip.compress(both), gzip.compress(CARD) + gzip.compress(with_mu(CARD, 500)),
                        both.decode().encode("utf-16"), both.replace(b"\n", b"\r"), both.replace(b"\n", b"\r\n")):
            self.assertEqual(self.numbers(content), plain)
        self.assertIn(b"BLOCK MASS", self.output("spectrum", feed=gzip.compress(CARD)))

    def test_damaged_gzip_gives_no_result(self):
        packed = gzip.compress(CARD)
        for cause, content in (("cut short", packed[:-20]), ("cut short", packed[:-1]),
                               ("damaged", packed[:-8] + bytes(4) + packed[-4:])):
            done = self.refused(3, cause, *QUICK, feed=content)
            self.assertEqual([row["status"] for row in table(done.stdout)], ["bad-input"])

    def test_the_size_limit_holds_after_unpacking(self):
        self.refused(3, "limit of 64 MiB", feed=gzip.compress((b"#" * 9999 + b"\n") * 100) * 70)

    def test_archives_are_named(self):
        tar, zipped = io.BytesIO(), io.BytesIO()
        with tarfile.open(fileobj=tar, mode="w") as archive:
            archive.add(SAMPLE, "a.slha")
        with zipfile.ZipFile(zipped, "w") as archive:
            archive.writestr("a.slha", CARD)
        for name, content in (("tar archive", tar.getvalue()), ("tar archive", gzip.compress(tar.getvalue())),
                              ("zip archive", zipped.getvalue()), ("xz", lzma.compress(CARD)),
                              ("bzip2", bz2.compress(CARD))):
            self.refused(3, name, feed=content)

    @unittest.skipIf(SANITIZED, "sanitizers hold freed memory back")
    def test_a_stream_is_answered_as_it_comes_in_constant_memory(self):
        with subprocess.Popen(command(*QUICK, "--no-header", "-q"), stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as scan:
            kilobytes = []
            scan.stdin.write(CARD)
            for _ in range(100):
                scan.stdin.write(CARD * 20)
                scan.stdin.flush()
                for _ in range(20 if kilobytes else 19):
                    self.assertIn(b"\tok\t", scan.stdout.readline())
                kilobytes.append(data_kilobytes(scan))
            scan.stdin.close()
            self.assertEqual(len(scan.stdout.readlines()), 2)
        self.assertLess(kilobytes[-1] - kilobytes[20], 150)


if __name__ == "__main__":
    main()

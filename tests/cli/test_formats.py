#!/usr/bin/env python3
"""The three formats: their fixed parts, that they agree, and that users' text stays text."""
import os
import re
import shutil
from pathlib import Path

import yaml

from harness import SAMPLE, SPECTRA, Case, blocks, entries, main, table

FIRST_COLUMNS = ("file status lsp lsp_mass omega_h2 x_f bsgamma bsgamma_sm bsmumu bsmumu_sm a_mu delta_rho "
                 "sigma_v sigma_si_p sigma_si_n sigma_sd_p sigma_sd_n").split()
AWKWARD_NAMES = ['say "hi".slha', "tab\there", "line\nbreak", "carriage\rreturn", "#comment", "a # b", "it's", "=1+2",
                 "@sum", "+1", "-x", "=", "null", "no", "1e3", "a: b", "[x]", "*star", "back\\slash", " blank ",
                 "Ω\u2028χ", "\x1b[31m", "x\nBLOCK OMEGAH\n 1 9.9"]


class Formats(Case):
    def test_all_three_hold_the_same_numbers(self):
        options = (SAMPLE, "--uncertainty", "--sommerfeld")
        slha = self.output(*options, "--yaml", "point.yaml")
        document = yaml.safe_load(Path("point.yaml").read_bytes())
        self.assertEqual(Path("point.yaml").read_bytes(), self.output(*options, "--format", "yaml"))
        row = self.row(*options)
        self.assertEqual(list(row)[:len(FIRST_COLUMNS)], FIRST_COLUMNS)
        results = document["results"]
        self.assertEqual((results.pop("lsp"), row["lsp"], row["status"]), ("~o1", "~o1", "ok"))
        block = slha.decode().split("BLOCK OMEGAH ")[1].split("BLOCK")[0]
        commented = {name: float(value) for value, name in re.findall(r"(\S+) +# (\w+)[ :]", block)}
        verdict = {row[0]: row[1] for row in dict(blocks(slha))["OMEGAHVERDICT"]}
        self.assertEqual([",".join(results.pop(key)) or "none" for key in ("excluded_by", "not_judged")],
                         [verdict["1"], verdict["2"]])
        self.assertEqual(commented, results)
        self.assertEqual({name: float(row[name]) for name in results}, results)
        filled = {name for name, cell in row.items() if cell} - {"notes", "excluded_by"}
        self.assertEqual(filled - set(results), {"file", "status", "lsp", "options"})
        self.assertEqual(float(entries(slha, "OMEGAH")[1]), results["omega_h2"])
        channels = [[*map(int, r[:4]), float(r[4])] for r in dict(blocks(slha))["OMEGAHCHANNELS"]]
        self.assertEqual(channels, [c["in"] + c["out"] + [c["fraction"]] for c in document["channels"]])
        self.assertEqual(channels, sorted(channels, key=lambda c: -c[4]))

    def test_every_slha_line_is_commented(self):
        for line in self.output(SPECTRA / "lsp-stau-1.slha", "--blocks", "all").decode().splitlines():
            self.assertRegex(line, r"^(BLOCK \w+| +\S.*\S) +# \S")

    def test_yaml_holds_what_repeats_the_run(self):
        first = yaml.safe_load(self.output(SAMPLE, "--format", "yaml", "--beps", "1e-9", "--paper", "--set", "Mtp=170"))
        self.assertEqual((first["schema"], first["sm_inputs"]["Mtp"], first["options"]["beps"]), (1, 170, 1e-9))
        self.assert_close(first["sm_inputs"]["GF"], 1.1664e-5, 1e-4)
        self.assertIn(first["version"], self.output("--version").decode())
        words = [f"--set={name}={value}" for name, value in first["set"].items()]
        words += [f"--{name}" if value is True else f"--{name}={value}"
                  for name, value in first["options"].items() if value is not False]
        self.assertEqual(yaml.safe_load(self.output(SAMPLE, "--format", "yaml", *words)), first)

    def test_awkward_file_names_stay_text(self):
        for name in AWKWARD_NAMES:
            shutil.copy(SAMPLE, name)
        names = AWKWARD_NAMES + ["=missing\t\"one\"\n"]
        done = self.run_omegah("--only", "a_mu", "--format", "tsv", "--yaml", "all.yaml", "--", *names, status=3)
        rows = table(done.stdout)
        self.assertEqual([os.path.normpath(r["file"]) for r in rows], names)
        self.assertEqual([r["status"] for r in rows], ["ok"] * len(AWKWARD_NAMES) + ["bad-input"])
        for row in rows:
            self.assertNotIn(None, [*row, *row.values()])
            self.assertNotRegex(row["file"], r"^[=+@-].")
            self.assertNotRegex(row["cause"], r"^[=+@-]")
        self.assertFalse([line for line in done.stdout.split(b"\n") if line.startswith(b"#")])
        self.assertEqual([d["file"] for d in yaml.safe_load_all(Path("all.yaml").read_bytes())], names)
        slha = self.output("--only", "a_mu", "--", *AWKWARD_NAMES)
        self.assertEqual([name for name, _ in blocks(slha)].count("OMEGAH"), len(AWKWARD_NAMES))

    def test_a_name_that_is_not_utf8(self):
        for name in (b"caf\xe9", b"\xed\xa0\x80", b"\xf7\xbf\xbf\xbf"):
            shutil.copy(SAMPLE, os.fsdecode(name))
            self.assertEqual(os.fsencode(self.row(name, "--only", "a_mu")["file"]), name)
            self.assertIn("?", yaml.safe_load(self.output(name, "--only", "a_mu", "--format", "yaml"))["file"])

    def test_a_refused_point_has_its_cause_and_no_number(self):
        done = self.refused(3, "absent.slha", "absent.slha", "--yaml", "absent.yaml")
        self.assertEqual([name for name, _ in blocks(done.stdout)], ["OMEGAHINFO"])
        self.assertIn(4, entries(done.stdout, "OMEGAHINFO"))
        document = yaml.safe_load(Path("absent.yaml").read_bytes())
        self.assertEqual((document["status"], document["results"]), ("bad-input", {}))
        self.assertIn("absent.slha", document["cause"])

    def test_warnings_go_to_standard_error_and_into_the_record(self):
        stau = SPECTRA / "lsp-stau-1.slha"
        done = self.run_omegah(stau, "--format", "tsv")
        (row,) = table(done.stdout)
        self.assertEqual((row["status"], row["lsp"], row["sigma_v"], row["sigma_si_p"]), ("ok", "~l1", "", ""))
        self.assertTrue(row["warnings"])
        for warning in row["warnings"].split(" | "):
            self.assertIn(f"warning: {stau}: {warning}", done.stderr.decode())
        quiet = self.run_omegah(stau, "--format", "tsv", "--quiet")
        self.assertEqual((quiet.stdout, quiet.stderr), (done.stdout, b""))

    def test_the_extension_of_the_output_chooses_the_format(self):
        for name, kind in ("a.tsv", "tsv"), ("a.YML", "yaml"), ("a.txt", "slha"):
            self.assertEqual(self.output(SAMPLE, "-o", name), b"")
            self.assertEqual(Path(name).read_bytes(), self.output(SAMPLE, "--format", kind))


if __name__ == "__main__":
    main()

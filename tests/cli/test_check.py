#!/usr/bin/env python3
"""omegah check: the shipped benchmarks, tolerances, JUnit XML and --record."""
import os
import shutil
from pathlib import Path
from xml.etree import ElementTree

import yaml

from harness import SAMPLE, SOURCE, SPECTRA, Case, main


class Check(Case):
    def setUp(self):
        super().setUp()
        shutil.copy(SAMPLE, "a.slha")
        self.file = Path("b.yaml")

    def test_the_shipped_benchmarks_hold(self):
        for name in "paper.yaml", "printed.yaml":
            self.assertRegex(self.output("check", SOURCE / "share/benchmarks" / name).decode(), r"(\d+) of \1 values")

    def test_a_report_never_replaces_what_the_file_names(self):
        Path("plasma").write_text("0.01 10 10\n100 100 100\n")
        self.file.write_text("schema: 1\noptions: {dof: plasma}\npoints: [{file: a.slha, expect: {lsp_mass: 249.1}}]\n")
        for flag, path in ("--junit", "a.slha"), ("-o", "./a.slha"), ("-o", "plasma"):
            before = Path(path).read_bytes()
            self.refused(2, "would overwrite an input", "check", self.file, flag, path)
            self.assertEqual(Path(path).read_bytes(), before)
        self.run_omegah("check", self.file, "-o", "summary")

    def test_tolerances(self):
        for status, stated, expected in (
                (0, "{}", "249.3"), (1, "{}", "249.4"), (0, "{default: {relative: 0.01}}", "251"),
                (1, "{default: {relative: 0.1}, lsp_mass: {absolute: 1}}", "251"),
                (0, "{lsp_mass: {absolute: 1, relative: 0.004}}", "251"),
                (0, "{lsp_mass: {absolute: 0}}", "{value: 251, absolute: 2}"),
                (1, "{default: {relative: 0.1}}", "249.1, lsp_pdg: 1000023")):
            with self.subTest(stated=stated, expected=expected):
                self.file.write_text(f"schema: 1\npoints: [{{file: a.slha, expect: {{lsp_mass: {expected}}}}}]\n"
                                     f"tolerances: {stated}\n")
                self.run_omegah("check", self.file, status=status)

    def test_what_moved_is_listed_and_written_as_junit(self):
        self.file.write_text("schema: 1\noptions: {skip: relic}\npoints:\n"
                             "- {name: holds, file: a.slha, set: {MNE1: 240}, expect: {lsp_mass: 240}}\n"
                             "- {name: '<\"moved\" & co>', file: a.slha, expect: {lsp_mass: 200, omega_h2: 0.1}}\n")
        summary = self.output("check", self.file, "--junit", "junit.xml", status=1).decode()
        self.assertRegex(summary, r"moved.* lsp_mass +2\.0+e\+02 +2\.4910+e\+02 +\+24\.\d% +0\.1%")
        self.assertRegex(summary, r"omega_h2 .* no value")
        self.assertNotIn("holds ", summary)
        suite = ElementTree.parse("junit.xml").find("testsuite")
        self.assertEqual([suite.get(key) for key in ("tests", "failures", "errors")], ["2", "1", "0"])
        self.assertEqual([(case.get("name"), [child.tag for child in case]) for case in suite],
                         [("holds", []), ('<"moved" & co>', ["failure"])])
        os.remove("a.slha")
        self.assertIn(b"2 could not be run", self.output("check", self.file, "--junit", "junit.xml", status=3))
        self.assertEqual(len(ElementTree.parse("junit.xml").findall(".//error")), 2)

    def test_record_creates_a_file_that_holds_from_any_folder(self):
        os.mkdir("ci")
        shutil.copy(SPECTRA / "stau-1.slha", "ci/it's: #1")
        self.run_omegah("check", "--record", "ci/b.yaml", "a.slha", "./a.slha", "--paper", "--set", "Mtp=170")
        for _ in range(2):
            self.run_omegah("check", "--record", "ci/b.yaml", "ci/it's: #1")
        first, second = yaml.safe_load(Path("ci/b.yaml").read_text())["points"]
        self.assertEqual((first["file"], second["file"]), ("../a.slha", "it's: #1"))
        self.assertEqual(first["expect"]["bsgamma"], float(self.row(SAMPLE, "--paper", "--set", "Mtp=170")["bsgamma"]))
        self.run_omegah("check", os.path.abspath("ci/b.yaml"), cwd="/")
        self.run_omegah("check", "ci/b.yaml", "--freeze-out", status=1)

    def test_record_never_drops_the_options_it_is_given(self):
        for _ in range(2):
            for words in (), ("--set", "MNE1=240"), ("--set", "MNE1=230", "--beps", "1e-8"):
                self.run_omegah("check", "--record", self.file, "a.slha", *words)
        for mass in 111, 111, 116:
            self.run_omegah("check", "--record", "m.yaml", "--msugra", "107,600,0,5,+",
                            "--generator-command", "cat a.slha", "--set", f"Mh={mass}")
        points = yaml.safe_load(self.file.read_text())["points"]
        self.assertEqual([(p.get("name"), p["expect"]["lsp_mass"]) for p in points],
                         [(None, 249.1), ("a.slha MNE1=240", 240), ("a.slha beps=1e-8 MNE1=230", 230)])
        self.assertEqual([p["name"] for p in yaml.safe_load(Path("m.yaml").read_text())["points"]],
                         ["msugra:107,600,0,5,+ Mh=111", "msugra:107,600,0,5,+ Mh=116"])
        self.run_omegah("check", self.file)
        self.refused(2, "options go with new points", "check", "--record", self.file, "--paper")

    def test_a_refused_file_replaces_an_earlier_junit_report(self):
        Path("junit.xml").write_text("<testsuites/>")
        self.run_omegah("check", "absent.yaml", "--junit", "junit.xml", status=3)
        self.assertEqual(len(ElementTree.parse("junit.xml").findall(".//error")), 1)

    def test_record_changes_nothing_but_the_numbers(self):
        layout = ("# Ωh² as of May\nschema: 1\npoints:\n  - file: a.slha  # ours\n    expect:\n"
                  "      lsp_mass: {{value: {0}, absolute: 1}}  # GeV\n      higgs_mass: {1}\n# the end")
        self.file.write_text(layout.format(1, -2.5), encoding="utf-8")
        self.file.chmod(0o640)
        self.run_omegah("check", "--record", self.file)
        self.assertEqual(self.file.read_text(encoding="utf-8"), layout.format("2.49100000e+02", "1.16000000e+02"))
        self.assertEqual((self.file.stat().st_mode & 0o777, sorted(os.listdir())), (0o640, ["a.slha", "b.yaml"]))

    def test_record_fills_points_in_any_layout(self):
        shutil.copy(SAMPLE, "new.slha")
        for points in ("\n- file: a.slha # note",
                       "\n  - file: a.slha\n    set:\n      Mtp: 170\n\n# note\noptions: {}\n",
                       " [{file: a.slha},] # note\n", "\n- {file: a.slha} # note\n"):
            with self.subTest(points=points):
                self.file.write_text("schema: 1\npoints:" + points)
                self.refused(3, "no stored values", "check", self.file)
                self.run_omegah("check", "--record", self.file, "new.slha")
                self.assertIn("# note", self.file.read_text())
                self.assertIn(b"2 points", self.output("check", self.file))

    def test_a_failed_record_leaves_the_file(self):
        content = "schema: 1\npoints:\n- {file: a.slha, expect: {x_f: 1}}\n- {file: absent, expect: {x_f: 1}}\n"
        self.file.write_text(content)
        self.refused(3, "nothing was recorded", "check", "--record", self.file)
        self.assertEqual(self.file.read_text(), content)
        self.refused(3, "a.slha", "check", "--record", "a.slha", SAMPLE)
        self.assertEqual(Path("a.slha").read_bytes(), SAMPLE.read_bytes())

    def test_a_file_cannot_name_a_program_to_run(self):
        self.file.write_text("schema: 1\npoints:\n- name: x\n  expect: {x_f: 1}\n"
                             f"  options: {{msugra: '1,2,3,4,+', generator-command: touch {os.getcwd()}/ran}}\n")
        self.refused(3, "only be given on the command line", "check", self.file)
        self.assertFalse(os.path.exists("ran"))


if __name__ == "__main__":
    main()

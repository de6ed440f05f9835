#!/usr/bin/env python3
"""What the module declares to ctypes agrees with the public headers."""
import ctypes
import os
import re
import subprocess

from common import SOURCE, Case, main, omegah

declared = omegah._library
COMPILER = [os.environ.get("CC", "cc"), f"-I{SOURCE}/include", "-x", "c", "-"]
INCLUDES = "#include <omegah/scan.h>\n#include <omegah/decays.h>\n"
SCALARS = {"void": None, "double": ctypes.c_double, "size_t": ctypes.c_size_t}


def kind_in_c(declaration):
    """Any other type than these is an int or an enum."""
    return "pointer" if re.search(r"[*[]", declaration) else SCALARS.get(declaration.split()[0], ctypes.c_int)


def kind_in_python(kind):
    return kind if kind in (*SCALARS.values(), ctypes.c_int) else "pointer"


class Headers(Case):
    def test_functions(self):
        headers = subprocess.check_output([*COMPILER, "-E", "-P"], input=INCLUDES, text=True)
        for name, kinds in declared.PROTOTYPES.items():
            returned, arguments = re.search(rf"^(.*)\bomegah_{name}\(([^)]*)\)", headers, re.M).groups()
            parts = [returned, *(part for part in arguments.split(",") if part != "void")]
            self.assertEqual([*map(kind_in_python, kinds)], [*map(kind_in_c, parts)], name)

    def test_no_function_is_called_without_its_prototype(self):
        called = {name for file in (SOURCE / "share/python/omegah").glob("*.py")
                  for name in re.findall(r"\blib\.omegah_(\w+)", file.read_text())}
        self.assertEqual(called, {name for name in declared.PROTOTYPES if not name.endswith("_free")})

    def test_structs_and_enumerators(self):
        facts = [f"OMEGAH_SOLUTIONS_MAX == {declared.SOLUTIONS_MAX}"]
        for name, struct in vars(declared).items():
            if name.startswith("omegah_"):
                facts.append(f"sizeof({name}) == {ctypes.sizeof(struct)}")
                facts += [f"offsetof({name}, {member}) == {getattr(struct, member).offset} && "
                          f"sizeof((({name} *)0)->{member}) == {ctypes.sizeof(kind)}"
                          for member, kind in struct._fields_]
        statuses = ["ok", *(omegah._errors.ERROR_OF_CODE[code].status for code in range(1, 8))]
        for prefix, words in (("FORMAT_", declared.FORMATS), ("TOPIC_", declared.TOPICS), ("", declared.RUNNING),
                              ("CONSTRAINT_", declared.CONSTRAINT_STATES), ("", statuses)):
            facts += [f"OMEGAH_{prefix}{word.upper().replace('-', '_')} == {value}" for value, word in enumerate(words)]
        subprocess.run([*COMPILER, "-fsyntax-only"], text=True, check=True,
                       input=INCLUDES + "".join(f'_Static_assert({fact}, "{fact}");\n' for fact in facts))


main()

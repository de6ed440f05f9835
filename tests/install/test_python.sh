#!/bin/bash
# The Python module works from the checkout, from an installation that has been moved, and after pip without a network.
# shellcheck source=tests/support/shell.sh
. "$SOURCE_DIR/tests/support/shell.sh"
[ -z "$OMEGAH_SANITIZE" ] || skip "Python cannot load a sanitized library"
unset OMEGAH_LIBRARY
want=$("$omegah" --format tsv "$sample" | awk -F '\t' 'NR == 2 { print $5 }')

# works FOLDER PYTHON...: the module gives the program's result, and both it and its library are within FOLDER.
works() {
    "${@:2}" - "$sample" "$1" "$want" <<'END'
import omegah, os, sys
sample, folder, want = sys.argv[1:]
assert f"{omegah.run(sample).omega_h2:.8e}" == want
for path in (omegah.__file__, omegah.LIBRARY_PATH, os.path.join(omegah.__path__[0], "py.typed")):
    assert os.path.isfile(path) and os.path.realpath(path).startswith(os.path.realpath(folder) + "/"), path
END
}

[ "$BINARY_DIR" != "$SOURCE_DIR/build" ] || works "$SOURCE_DIR" env PYTHONPATH="$SOURCE_DIR/share/python" "$PYTHON"

# A user's own prefix, as ~/.local is, needs no PYTHONPATH.
mock python3 <<<"exec '$PYTHON' \"\$@\""
PYTHONUSERBASE=$scratch/first "$CMAKE" --install "$BINARY_DIR" --prefix "$scratch/first" >/dev/null
rm mocks/python3
mv first "moved away"
works "moved away" env PYTHONPATH="$scratch/moved away/lib/python3/dist-packages" "$PYTHON"
if "$PYTHON" -c 'import site; assert site.ENABLE_USER_SITE' 2>/dev/null; then
    works "moved away" env PYTHONUSERBASE="$scratch/moved away" "$PYTHON"
fi

"$PYTHON" -c 'import pip; assert tuple(map(int, pip.__version__.split(".")[:2])) >= (22, 3)' ||
    skip "the rest needs pip 22.3 or later"
"$PYTHON" -m venv --without-pip venv

# The backend runs CMake unless it is given a library. This one hands over the library that is built already.
mock cmake <<<"[ \"\$1\" != --build ] || cp '$BINARY_DIR/libomegah.so' \"\$2\""
# pip starts several times, and is slow if it must compile itself each time.
PYTHONDONTWRITEBYTECODE='' PYTHONPYCACHEPREFIX=$scratch/compiled "$PYTHON" -m pip --python venv/bin/python --isolated \
    --disable-pip-version-check install --no-index --no-cache-dir "$SOURCE_DIR"
works venv venv/bin/python

# backend HOOK: as pip calls it.
backend() {
    PYTHONPATH=$SOURCE_DIR/share/python "$PYTHON" -c "import omegah_backend; omegah_backend.$1('.')"
}
mock cmake <<<"exit 1"
refused 1 share/quickstart backend build_wheel
OMEGAH_LIBRARY=$sample refused 1 "cannot load its library" backend build_wheel
OMEGAH_LIBRARY=$BINARY_DIR/libomegah.so backend build_wheel
"$PYTHON" -m zipfile --extract omegah-*.whl unpacked
works unpacked env PYTHONPATH=unpacked "$PYTHON"

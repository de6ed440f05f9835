#!/bin/bash
# The Fortran module has every function of the header, and converts each kind of argument and result.
# shellcheck source=tests/support/shell.sh
. "$SOURCE_DIR/tests/support/shell.sh"

public_functions omegah.h | grep -vx omegah_text_free >declared
sed -n 's/^    public :: //p' "$BINARY_DIR/omegah.f90" | grep -vx omegah_string | sort | diff declared -

[ -n "$FC" ] || skip "the module is not compiled in this build"
"$FC" -I "$BINARY_DIR/fortran" "$SOURCE_DIR/tests/install/conversions.f90" -L "$BINARY_DIR" -lomegah_fortran \
    -lomegah -Wl,-rpath,"$BINARY_DIR" -o conversions
cp "$sample" sample.slha
./conversions

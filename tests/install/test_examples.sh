#!/bin/bash
# The examples build against an installation that has been moved, with CMake and with pkg-config, and print
# the paper's sample output.
# shellcheck source=tests/support/shell.sh
. "$SOURCE_DIR/tests/support/shell.sh"
[ -z "$OMEGAH_SANITIZE" ] || skip "a sanitized library is not for installing"

"$CMAKE" --install "$BINARY_DIR" --prefix "$scratch/first" >/dev/null
prefix=$scratch/moved
mv first "$prefix"
check_installation "$prefix"
examples=$prefix/share/omegah/examples/library

"$CMAKE" -S "$examples" -B by-cmake -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
"$CMAKE" --build by-cmake

# expect FILE LABEL VALUE TOLERANCE: the number that follows LABEL at the start of a line is near VALUE.
expect() {
    awk -v label="$2" -v want="$3" -v tolerance="$4" '
        index($0, label) == 1 { miss = substr($0, length(label) + 1) / want - 1; found = 1 }
        END { exit !(found && miss <= tolerance && -miss <= tolerance) }' "$1" ||
        fail "$2 is not within $4 of $3 in: $(cat "$1")"
}

by-cmake/sugomg "$sample" >sugomg.out
expect sugomg.out '  ~o1' 249.1 0.002
expect sugomg.out omega_h2 0.0904 0.01 # the paper has 0.0887, with older degrees of freedom
expect sugomg.out a_mu 3.12e-10 0.02
grep -qE '^ 1[12]\.[0-9]% ~o1 ~l1 -> (A l|l A)$' sugomg.out

by-cmake/cs_br "$sample" >cs_br.out
expect cs_br.out 'Total Z' 2.436 0.01
expect cs_br.out 'Total h' 2.716e-3 0.02
expect cs_br.out 'e,E->~1+,~1-' 7.135e-3 0.01
expect cs_br.out 'e,E->~o1,~o2' 1.130e-2 0.01
refused 3 absent.slha by-cmake/cs_br absent.slha

# A stand-in for SOFTSUSY, which keeps the card and always answers with the paper's spectrum. That has a top
# mass of 175 GeV, so it is refused as the answer to a card with another.
mock generator <<<"cat >'$scratch/card'; cat '$sample'"

# with_generator PROGRAM EXIT_CODE_OF_A_REFUSAL
with_generator() {
    rm -f card
    local run=(env "OMEGAH_SOFTSUSY=$scratch/mocks/generator" "$1" 107 600 0 5 1)
    "${run[@]}" | cmp - sugomg.out
    refused "$2" 'SMINPUTS 6 is 174.5 in the card' "${run[@]}" 174.5
    awk '$1 == 2 && $2 == 600 { m12 = 1 } $1 == 6 && $2 == 174.5 { top = 1 } END { exit !(m12 && top) }' card
}
with_generator by-cmake/sugomg 5

PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name omegah.pc)")
export PKG_CONFIG_PATH

# by_pkg_config COMPILER SOURCE PKG_CONFIG_ARGUMENT...
by_pkg_config() {
    local flags
    read -ra flags <<<"$(pkg-config --cflags --libs "${@:3}")"
    "$1" "$examples/$2" "${flags[@]}" -Wl,-rpath,"$PKG_CONFIG_PATH/.." -o by-pkg-config
    ./by-pkg-config "$sample" | cmp - "${2%.*}.out"
}

by_pkg_config "$CC" sugomg.c omegah
by_pkg_config "$CC" cs_br.c omegah
if [ -n "$FC" ]; then
    for name in sugomg cs_br; do
        "by-cmake/${name}_f" "$sample" | cmp - "$name.out"
        by_pkg_config "$FC" "$name.f90" omegah-fortran
    done
    with_generator by-cmake/sugomg_f 1
fi
rm "$PKG_CONFIG_PATH"/../libomegah.so*
by_pkg_config "$CC" sugomg.c --static omegah

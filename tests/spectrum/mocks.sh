# shellcheck shell=bash disable=SC2034
# Sourced by the tests of the drivers. It puts mocks of the four generators on the PATH, which keep their input in
# $SEEN and answer with what the real programs wrote for the paper's benchmark B.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

export SPECTRA=$SOURCE_DIR/tests/data/spectra SEEN=$scratch/seen TMPDIR=$scratch/tmp
unset OMEGAH_SUSPECT OMEGAH_SOFTSUSY OMEGAH_SPHENO OMEGAH_ISAJET
mkdir tmp
examples=$SOURCE_DIR/share/examples
benchmark=(--msugra '57,250,0,10,+' --set Mtp=174.3)
faults=$SOURCE_DIR/tests/data/faults
weak=$examples/weak-scale.par

# seen PATTERN...: the last mock was given a line that matches each, once blanks are squeezed.
seen() {
    for pattern; do
        tr -s ' ' <"$SEEN" | grep -E -- "^ ?$pattern( #.*)?$" >/dev/null || fail "no '$pattern' in: $(cat "$SEEN")"
    done
}

mock suspect2 <<'END'
cp suspect2_lha.in "$SEEN"
echo ' RUN TERMINATED : OUTPUT in suspect2.out' | tee suspect2.out
cp "$SPECTRA/paper-B-suspect.slha" suspect2_lha.out
END
mock softpoint.x <<'END'
[ "$*" = leshouches ]
cat >"$SEEN"
cat "$SPECTRA/paper-B-softsusy.slha"
END
mock SPheno <<'END'
cp LesHouches.in "$SEEN"
cp "$SPECTRA/paper-B-spheno.slha" SPheno.spc
END
mock isasugra.x <<'END'
cat >"$SEEN"
cp "$SPECTRA/../spectrum/paper-B-isajet.slha" "$(sed -n "2s/'//gp" "$SEEN")"
END

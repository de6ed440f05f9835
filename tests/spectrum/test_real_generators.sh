#!/bin/bash
# The generators themselves, for those that are found by environment variable or on PATH.
# shellcheck source=tests/support/shell.sh
source "$SOURCE_DIR/tests/support/shell.sh"

export TMPDIR=$scratch/tmp
mkdir tmp shared results
benchmark=(--msugra '57,250,0,10,+' --set Mtp=174.3 --format tsv)

# agree COLUMN TOLERANCE GOT WANT: two one-row tables agree in a column.
agree() {
    awk -F'\t' -v name="$1" -v tolerance="$2" '
        FNR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next }
        { value[++rows] = $column }
        END { print name, value[1], "against", value[2]
              exit !(column && value[2] != 0 && (value[1] / value[2] - 1) ^ 2 < tolerance ^ 2) }' "$3" "$4"
}

"$omegah" --format tsv "$SOURCE_DIR/share/examples/weak-scale.par" >builtin.tsv
found=0
for generator in suspect softsusy spheno isajet; do
    if ! "$omegah" "${benchmark[@]}" --generator $generator >got.tsv 2>said; then
        grep -q 'was not found' said || fail "$(cat said)"
        echo "$generator is not installed"
        continue
    fi
    echo "$generator:"
    found=$((found + 1))
    if [ $generator = isajet ]; then # whose recorded spectrum is of an older version
        "$omegah" --format tsv "$SOURCE_DIR/tests/data/spectrum/paper-B-isajet.slha" >want.tsv
        agree lsp_mass 0.01 got.tsv want.tsv
    else
        "$omegah" --format tsv "$SOURCE_DIR/tests/data/spectra/paper-B-$generator.slha" >want.tsv
        agree omega_h2 0.03 got.tsv want.tsv
        "$omegah" --format tsv --generator $generator "$SOURCE_DIR/share/examples/weak-scale.par" >weak.tsv
        agree lsp_mass 0.02 weak.tsv builtin.tsv
        agree higgs_mass 0.03 weak.tsv builtin.tsv
    fi

    # Signs and non-universal inputs reach the program, and survive when its spectrum is made anew.
    for changes in MG2=-600,Mtp=172.6 mu=-400,MH3=800,Mtp=172.6; do
        card=(--msugra '300,600,-300,10,+' --set "$changes")
        "$omegah" spectrum "${card[@]}" --set m0=320 --generator $generator >other.slha
        "$omegah" other.slha --set m0=300 --generator $generator --only a_mu --format tsv >remade.tsv
        "$omegah" "${card[@]}" --generator loop --only a_mu --format tsv >loop.tsv
        agree a_mu 0.1 remade.tsv loop.tsv
    done
    printf 'BLOCK MODSEL\n 1 3\nBLOCK MINPAR\n 1 1500\n 2 1.5e5\n 3 30\n 4 1\n' >amsb.slha # whose M3 is negative
    for maker in $generator loop; do
        "$omegah" amsb.slha --generator "$maker" --only observables --format tsv -q >"amsb-$maker.tsv"
    done
    agree higgs_mass 0.03 "amsb-$generator.tsv" amsb-loop.tsv
    refused 4 'marks this point as invalid' "$omegah" --msugra 10,200,0,55,+ --generator $generator

    runs=()
    for i in {1..12}; do
        (cd shared && exec "$omegah" "${benchmark[@]}" --generator $generator --generator-timeout 600) >"results/$i" &
        runs+=($!)
    done
    for i in {1..12}; do
        wait "${runs[i - 1]}"
        cmp "results/$i" got.tsv
    done
    [ -z "$(find tmp shared -mindepth 1)" ] || fail "left behind: $(find tmp shared -mindepth 1)"
done
[ $found -gt 0 ] || skip "no spectrum generator is installed"

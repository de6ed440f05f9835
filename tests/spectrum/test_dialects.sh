#!/bin/bash
# What each generator is told, which cards it is spared, and how a finished spectrum is made anew.
# shellcheck source=tests/spectrum/mocks.sh
source "$SOURCE_DIR/tests/spectrum/mocks.sh"

# asked ARGUMENT...: runs a mock on a card that is not the one whose spectrum it replays.
asked() {
    refused 5 'did not make the point that was asked for' "$omegah" spectrum "$@"
}

asked "$weak" --generator softsusy
seen '1 0' '0 -1' '23 360' '26 1500' '49 2000'
mock tree-level <<END
cat >"\$SEEN"
"$omegah" spectrum --generator builtin "\$SEEN"
END
"$omegah" spectrum "$weak" --generator softsusy --generator-path tree-level --set Am=77 --set SW=0.47 >got.slha
grep -qE '^ +2 +2 +7.70*E\+01' got.slha
grep -q WEAKANGLE got.slha
refused 4 'does not take EXTPAR 24' "$omegah" spectrum "$weak" --generator softsusy --set EXTPAR.24=1e6

asked "$weak" --generator spheno
seen '25 10' '0 2\.00[0-9]+E\+03'
asked "$faults/vckm.slha" --generator spheno
! grep -v -e '^BLOCK' -e '# [^ ]' "$SEEN" || fail "SPheno loses the line after one without a comment"
asked "${benchmark[@]}" --generator spheno --set mu=400,MH3=800,MG1=250
seen '0 -1' '23 400'
refused 4 'would take MG2 (EXTPAR 2) at the weak scale' \
    "$omegah" spectrum "${benchmark[@]}" --generator spheno --set mu=400,MH3=800,MG2=300
refused 4 'would take MHu (EXTPAR 22) at the weak scale' \
    "$omegah" spectrum "${benchmark[@]}" --generator spheno --set EXTPAR.0=1e16,MHu=300
refused 4 'would drop the sign' "$omegah" spectrum "${benchmark[@]}" --generator spheno --set Mq3=-100
refused 4 'cannot start from' "$omegah" spectrum "${benchmark[@]}" --generator spheno --set EXTPAR.0=1e13

refused 4 'Mr2 (EXTPAR 35) is 500' "$omegah" spectrum "$weak" --generator suspect --set Mr2=500
asked "${benchmark[@]}" --generator suspect --set MG2=-250
seen '2 -250' '1 10'
asked "${benchmark[@]}" --generator suspect --set m12=-250,MG3=250
seen '2 250' '1 -250' '2 -250' '3 250' '1 10'
asked "$faults/soft-higgs-negative-mu.slha" --generator suspect
seen '23 -100'
"$omegah" spectrum "${benchmark[@]}" --generator suspect --set MODSEL.12=2 >/dev/null
! grep -qE '^ +12 ' "$SEEN" || fail "SuSpect would take MODSEL 12 as the model"
for generator in suspect softsusy spheno isajet; do
    refused 4 'm0 (MINPAR 1) is negative' "$omegah" spectrum "${benchmark[@]}" --generator $generator --set m0=-57
done
printf 'BLOCK MSQ2IN\n 1 1 4e6\n' | cat "$examples/msugra.slha" - >flavour.slha
for generator in suspect isajet; do
    refused 4 'does not read block MSQ2IN' "$omegah" spectrum flavour.slha --generator $generator
    refused 4 'Mr1 (EXTPAR 34) is 700' "$omegah" spectrum "$faults/selectron-only.slha" --generator $generator
done
refused 0 'are not all checked against the card' "$omegah" spectrum flavour.slha --generator softsusy
for generator in suspect spheno; do
    refused 4 'EXTPAR 25 is tan(beta) at the input scale' \
        "$omegah" spectrum "${benchmark[@]}" --generator $generator --set EXTPAR.25=10
done

# Programs that mistake a negative M3 get the mirror image of the card, and their spectrum is turned back.
mock mirror <<END
cp LesHouches.in "\$SEEN"
"$omegah" spectrum --generator builtin LesHouches.in >SPheno.spc
END
negative=("$weak" --set 'MG3=-2500,Ab=300,Al=-200,EXTPAR.0=2000')
"$omegah" spectrum "${negative[@]}" --generator spheno --generator-path mirror >turned.slha
seen '3 2500' '23 -360' '12 -300' '13 200'
"$omegah" turned.slha --format tsv >turned.tsv
"$omegah" "${negative[@]}" --generator builtin --format tsv >direct.tsv
for name in omega_h2 bsgamma a_mu sigma_si_p warnings; do
    awk -F'\t' -v name=$name 'FNR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next }
        { value[++rows] = $column }
        END { exit !(column && (value[1] == value[2] || (value[1] / value[2] - 1) ^ 2 < 1e-10)) }' \
        turned.tsv direct.tsv || fail "the mirror image has another $name"
done

for phase in 'IMEXTPAR\n 1 100' 'IMMINPAR\n 4 0.5'; do
    printf 'BLOCK %b\n' "$phase" | cat "$examples/msugra.slha" - >complex.slha
    refused 4 'CP violation is not supported' "$omegah" spectrum complex.slha --generator softsusy
done

# A table is not continued with another generator than the one that was found at first.
scan=("${benchmark[@]}" --only a_mu --scan Al=0:0.001:2 -o table.tsv --resume)
for _ in begun continued; do
    env -i PATH=/nowhere "$omegah" "${scan[@]}"
done
OMEGAH_SUSPECT=suspect2 refused 2 'from loop, but here it would be from suspect' "$omegah" "${scan[@]}"

# --match-at-stops stays with a spectrum, and says when it does nothing.
"$omegah" spectrum "$weak" --best >matched.slha
"$omegah" spectrum matched.slha --generator loop --set mu=360 | cmp - matched.slha
refused 0 'has no effect' "$omegah" "$weak" --only a_mu --match-at-stops
"$omegah" spectrum "$weak" >tree.slha
refused 0 'made at tree level' "$omegah" tree.slha --only a_mu --best
! grep -q 'no effect' <("$omegah" tree.slha --only a_mu --best 2>&1) || fail "only --best asked for it"

# SuSpect gets a second try after it has given up on a negative running M_A^2.
mock suspect-twice <<'END'
cp "$SPECTRA/paper-B-suspect.slha" suspect2_lha.out
grep -qE '^ +11 +1 ' suspect2_lha.in || printf 'BLOCK SPINFO\n 3 Warning:  MA^2(Q) <0\n' >>suspect2_lha.out
END
refused 0 'SuSpect was run again' "$omegah" "${benchmark[@]}" --only lep --generator suspect --generator-path suspect-twice

printf 'Block minpar\n1 1d5\n2 2d5\n3 15\n4 1\n5 3\nblock modsel\n\t1 2 gmsb\nBlock SOFTSUSY\n1 1d-3' >gmsb.slha
asked gmsb.slha --generator softsusy
seen '1 2' '1 100000' '6 1' 'BLOCK SOFTSUSY' '1 1.0+E-03'
asked gmsb.slha --generator suspect
seen '5 3' '6 3'
refused 4 'would pass over EXTPAR 31' "$omegah" spectrum gmsb.slha --generator softsusy --set EXTPAR.31=900
asked gmsb.slha --generator isajet
seen 2 '100000,200000,3,15,1,175,1'
for generator in suspect spheno isajet; do
    refused 4 'the messenger mass (MINPAR 2)' "$omegah" spectrum "$faults/gmsb-1e14.slha" --generator $generator
done

"$omegah" spectrum "${benchmark[@]}" --generator isajet --set MbMb=4.19 >got.slha
seen 1 '57,250,0,10,1,174.3'
grep -q ISA got.slha
grep -qE '^ +2 +2 +-1.750*E\+02' got.slha
grep -qE '^ +5 +4.190*E\+00' <(sed '/^BLOCK CARD_/,$d' got.slha)
refused 0 'its own alpha_s = 0.1172' "$omegah" spectrum "${benchmark[@]}" --generator isajet --set AlfSMZ=0.118
refused 4 'alpha_s (SMINPUTS 3) is 0.12' "$omegah" spectrum "${benchmark[@]}" --generator isajet --set AlfSMZ=0.12
mock isajet-wino <<'END'
sed -E 's/^( +1000024 +)[^ ]+/\1 99/' "$SPECTRA/../spectrum/paper-B-isajet.slha" >spectrum.slha
END
refused 0 'the gap of 2.11 GeV' "$omegah" spectrum "${benchmark[@]}" --generator isajet --generator-path isajet-wino
mock isajet-refuses <<'END'
touch spectrum.slha
echo ' BAD POINT: TACHYONIC PARTICLES!'
exit 99
END
refused 4 TACHYONIC "$omegah" spectrum "${benchmark[@]}" --generator isajet --generator-path isajet-refuses
refused 4 'use another generator' "$omegah" spectrum "$weak" --generator isajet
while read -r code settings choice answer; do
    # Its recorded spectrum lacks the Higgs masses that are needed to check the scalars.
    refused "$code" Isajet "$omegah" spectrum "${benchmark[@]}" --generator isajet --set "$settings" </dev/null
    grep -qE 'was asked for|lacks MSOFT 21' refusal
    seen 3 "$choice" "$answer"
done <<'END'
5 MG1=1,MG2=2,MG3=3 1 1,2,3
5 At=400,Ab=500,Al=600 2 400,500,600
0 MHu=-700,MHd=8,MG1=250 3 8,-700
0 Ml1=11,Mr1=12,Mq1=13,Mu1=14,Md1=15 4 13,15,14,11,12
0 Ml3=31,Mr3=32,Mq3=33,Mu3=34,Md3=35 5 33,35,34,31,32
END
refused 4 'EXTPAR 3 and EXTPAR 23 belong to two' \
    "$omegah" spectrum "${benchmark[@]}" --generator isajet --set MG3=800,mu=200,MH3=800
cat >gut.yaml <<'END'
{tb: 10, sgn: -1, MG1: 1, MG2: 2, MG3: 3, At: 4, Ab: 5, Al: 6, MHu: -7, MHd: 8,
 Ml1: 11, Mr1: 12, Mq1: 13, Mu1: 14, Md1: 15, Ml3: 31, Mr3: 32, Mq3: 33, Mu3: 34, Md3: 35}
END
asked gut.yaml --generator softsusy
seen '1 1' '4 -1' '21 64' '22 -49' '31 11' '32 11' '33 31' '48 15'

# A finished spectrum is made anew when an input changes and a generator is named.
asked "$SPECTRA/paper-B-suspect.slha" --generator softsusy --set MINPAR.1=107
seen '1 107' '2 250' '6 1.74300000E\+02'
! grep -qE 'MASS|EXTPAR' "$SEEN" || fail "results went into the card: $(cat "$SEEN")"
"$omegah" spectrum "$weak" | "$omegah" spectrum --generator builtin --set MG1=200 >got.slha
"$omegah" spectrum "$weak" --set MG1=200 | cmp - got.slha
refused 3 'does not follow from the inputs that it repeats' \
    "$omegah" spectrum "$faults/nuhm-suspect.slha" --generator suspect --set Mtp=172.6

# The card that a spectrum records comes back whole, though the generator repeats only part of it.
printf 'BLOCK EXTPAR\n 13 1.5\nBLOCK VCKMIN\n 2 0.7\nBLOCK SOFTSUSY\n 1 1e-4\n' | cat "$examples/msugra.slha" - >whole.slha
"$omegah" spectrum whole.slha --generator suspect --set SW=0.47 >recorded.slha 2>/dev/null
asked whole.slha --generator softsusy --set m0=107,SW=0.47
mv "$SEEN" from-card
asked recorded.slha --generator softsusy --set m0=107
cmp "$SEEN" from-card
"$omegah" spectrum recorded.slha --set Mtp=170 >edited.slha 2>/dev/null
refused 3 'SMINPUTS 6 is 174.3 in the card, but 170' "$omegah" spectrum edited.slha --generator softsusy --set m0=107

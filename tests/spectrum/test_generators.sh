#!/bin/bash
# Finding and running a generator: mocks that replay what the real programs wrote, and programs that misbehave.
# shellcheck source=tests/spectrum/mocks.sh
source "$SOURCE_DIR/tests/spectrum/mocks.sh"

nothing_is_left() {
    [ -z "$(ls -A tmp)" ] || fail "left behind: $(ls -A tmp)"
}

# A process that was killed may linger as a zombie until it is adopted.
is_gone() {
    for _ in {1..100}; do
        kill -0 "$1" 2>/dev/null && ! grep -qs ') Z' "/proc/$1/stat" || return 0
        sleep 0.05
    done
    fail "process $1 is still running"
}

# Finding a generator.
refused 0 'no generator is named or installed' env PATH=/nowhere "$omegah" "${benchmark[@]}" --only lep
grep -q omegah-loop refusal
refused 5 'github.com/BAllanach/softsusy' env PATH=/nowhere "$omegah" spectrum "${benchmark[@]}" --set MODSEL.1=7
refused 5 'put SPheno on PATH' env PATH=/nowhere "$omegah" spectrum "${benchmark[@]}" --generator spheno

for generator in suspect softsusy spheno; do
    "$omegah" spectrum "${benchmark[@]}" --generator $generator >got.slha
    seen '1 57' '2 250' '3 10' '4 1' '5 0' '6 1.74300000E\+02' '3 1.17200000E-01'
    "$omegah" spectrum "$SPECTRA/paper-B-$generator.slha" | cmp - <(sed '/^BLOCK CARD_/,$d' got.slha)
done
"$omegah" spectrum "${benchmark[@]}" >got.slha
grep -q SuSpect got.slha
seen 'BLOCK SU_ALGO'
cp mocks/softpoint.x renamed
OMEGAH_SOFTSUSY=renamed PATH=/usr/bin:/bin "$omegah" spectrum "${benchmark[@]}" --generator softsusy >got.slha
# A variable comes before another program on PATH.
OMEGAH_SOFTSUSY=renamed "$omegah" spectrum "${benchmark[@]}" | cmp - got.slha
grep -q SOFTSUSY got.slha
"$omegah" spectrum "${benchmark[@]}" --generator softsusy --generator-path ./renamed | cmp - got.slha
refused 5 '(OMEGAH_SUSPECT)' env OMEGAH_SUSPECT=/nowhere "$omegah" spectrum "${benchmark[@]}"

# The user's command meets no shell, and finds the files of the current folder.
cat >'my script.sh' <<'END'
printf '%s\n' "$@" >"$SEEN"
cat "$SPECTRA/paper-B-spheno.slha"
exit 3
END
refused 0 'ended with exit code 3' \
    "$omegah" spectrum "${benchmark[@]}" --generator-command "bash 'my script.sh' \$HOME ; 'a b'"
seen '[$]HOME' ';' 'a b'

# Failures.
generated() {
    "$omegah" spectrum "${benchmark[@]}" --generator-command "$@"
}
refused 5 'is not on PATH' generated no-such-generator
echo 'no program' >not-a-program && chmod +x not-a-program
refused 5 'could not be started' generated ./not-a-program
refused 5 'wrote no spectrum; it printed nothing' generated true
mock crash <<'END'
mkdir -p locked/inner && touch locked/inner/file "$TMPDIR/temporary" && chmod 0 locked/inner locked
ln -s "$(dirname "$SEEN")" link
echo 'RGE diverged at 1e9 GeV' >&2
kill -SEGV $$
END
refused 5 'crashed (signal 11, a segmentation fault); last on standard error: RGE diverged' generated crash
[ -f "$SEEN" ] || fail "the removal followed a link"
mock invalid <<'END'
printf 'Block SPINFO\n 1 SOFTSUSY\n 4 [ stau tachyon ] # Point invalid\n'
END
refused 4 'stau tachyon' generated invalid

# However a file is cut, the result is the whole spectrum's or a failure.
mock cut-short <<'END'
echo 'disk quota exceeded' >&2
head -c "$2" "$SPECTRA/paper-B-$1.slha"
END
for generator in suspect softsusy spheno; do
    whole=$SPECTRA/paper-B-$generator.slha
    "$omegah" --only observables --format tsv "$whole" | cut -f2-12 >want.tsv
    size=$(wc -c <"$whole")
    refused 5 'disk quota exceeded' generated "cut-short $generator $((size / 2))"
    for ((length = 101; length < size; length += 293)); do
        status=0
        "$omegah" "${benchmark[@]}" --only observables --format tsv --generator-command "cut-short $generator $length" \
            >got.tsv 2>/dev/null || status=$?
        [ $status -eq 5 ] || cut -f2-12 got.tsv | cmp - want.tsv || fail "$generator cut at $length: exit $status"
    done
done

mock hang <<'END'
echo 'iteration 41'
sleep 100 &
trap '' TERM INT
echo $! >"$SEEN.new" && mv "$SEEN.new" "$SEEN"
wait
END
refused 5 'time limit of 2 s; last on standard output: iteration 41' generated hang --generator-timeout 2
is_gone "$(cat "$SEEN")"
nothing_is_left

set -m # or a job in the background would ignore SIGINT
for signal in INT TERM; do
    rm "$SEEN"
    "$omegah" "${benchmark[@]}" --generator-command hang &>/dev/null &
    until [ -f "$SEEN" ] || ! kill -0 $!; do sleep 0.02; done
    kill -$signal $!
    ! wait $! || fail "SIG$signal gave exit code 0"
    is_gone "$(cat "$SEEN")"
    nothing_is_left
done

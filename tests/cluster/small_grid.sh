# shellcheck shell=bash
# Sourced by the tests of share/cluster: writes small.grid, and expected.tsv from one run for each point.
# shellcheck source=tests/support/shell.sh
. "$SOURCE_DIR/tests/support/shell.sh"
cluster=$SOURCE_DIR/share/cluster
# shellcheck disable=SC2034
table='a {table}.tsv'

# The shipped weak-scale grid, cut down. The points with tan(beta) < 0 are refused.
{
    cat "$cluster/weak-scale.grid"
    printf 'card=%q/%s\n' "$cluster" "\$card"
    echo 'options=(--scan MG1=200:400:3 --scan tb=-10:30:3) jobs=3'
} >small.grid
# shellcheck source=/dev/null
card=$(. ./small.grid && echo "$card")

"$omegah" --format tsv --header-only --set MG1=0 --set tb=0 >expected.tsv
for m1 in 200 300 400; do
    for tb in -10 10 30; do
        "$omegah" --format tsv --quiet --no-header --set MG1=$m1 --set tb=$tb "$card" || [ $tb = -10 ]
    done
done >>expected.tsv
[[ $(cut -f 2 expected.tsv | grep -cx ok) -eq 6 && $(wc -l <expected.tsv) -eq 10 ]] || fail "$(cat expected.tsv)"

# omegah itself, but it lists its runs. While the file `broken` exists, job 2 is killed within its last row.
mock omegah <<MOCK
[[ \$* != *--shard* ]] || echo "\$*" >>'$scratch/runs'
if [[ -e '$scratch/broken' && \$* == *'--shard 2/3'* ]]; then
    '$omegah' "\$@" || truncate -s -20 '$scratch'/*.parts/2.draft
    kill -9 \$\$
fi
exec '$omegah' "\$@"
MOCK

# interrupt_and_resume COMMAND...: a scan that loses job 2 writes no table, and a second run only ends that job.
interrupt_and_resume() {
    touch broken
    if "$@"; then
        fail "the lost job went unnoticed"
    fi
    [ ! -e "$table" ]
    [ "$(wc -l <runs)" -eq 3 ]
    rm broken runs
    "$@"
    cmp expected.tsv "$table"
    [ "$(wc -l <runs)" -eq 1 ]
    grep -qF '(2 from an earlier run)' "$table.parts/2.log"
}

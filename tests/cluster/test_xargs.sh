#!/bin/bash
# shellcheck source=tests/cluster/small_grid.sh
. "$SOURCE_DIR/tests/cluster/small_grid.sh"

interrupt_and_resume "$cluster/with-xargs" small.grid "$table" 2

refused 2 'the jobs are 1 to 3' "$cluster/grid" job small.grid "$table" 4
refused 3 'cannot read absent.grid' "$cluster/with-xargs" absent.grid other.tsv

# A grid file of the first release lists its values.
{
    cat "$SOURCE_DIR/tests/data/scans/first-release.grid"
    printf 'card=%q\n' "$card"
    echo "x_values='200 3e2 400' y=tb y_values='-10 10 30' options=(-q)"
} >listed.grid
"$cluster/with-xargs" listed.grid listed.tsv 2
cmp expected.tsv listed.tsv
[ "$(grep -c listed runs)" -eq 3 ]
echo 'x=nonsense' >>listed.grid
refused 2 nonsense "$cluster/with-xargs" listed.grid other.tsv

# Rows that were made with another content of a file are not joined.
cp "$SOURCE_DIR/tests/data/dof-borsanyi.thg" plasma.thg
{ cat small.grid && echo 'options+=(--dof plasma.thg)'; } >plasma.grid
"$cluster/grid" prepare plasma.grid plasma.tsv >/dev/null
refused 7 'not done: 1 2 3' "$cluster/grid" merge plasma.grid plasma.tsv
sed -i '$d' plasma.thg
refused 2 'has changed' "$cluster/grid" job plasma.grid plasma.tsv 1

# A scan that stops has the exit code of a point that fails, but its job is not done.
printf 'MG1\n200\n300\0\n' >binary.txt
{ cat small.grid && echo 'options=(--points binary.txt)'; } >binary.grid
"$cluster/grid" prepare binary.grid binary.tsv >/dev/null
refused 3 'job 1 failed' "$cluster/grid" job binary.grid binary.tsv 1

echo 'options+=(--mode accurate)' >>small.grid
refused 2 'holds another scan' "$cluster/with-xargs" small.grid "$table"
cmp expected.tsv "$table"

[ "$("$cluster/grid" prepare "$cluster/weak-scale.grid" weak.tsv)" -eq 8 ]
[ "$("$cluster/grid" prepare "$cluster/msugra.grid" msugra.tsv)" -eq 40 ]

# shellcheck shell=bash disable=SC2034
# Sourced by the shell tests. They start in an empty folder, which is removed afterwards.
set -euo pipefail
export LC_ALL=C

omegah=$1
sample=$SOURCE_DIR/tests/data/spectra/paper-sample.slha
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "${BASH_SOURCE[0]}:$LINENO: failed: $BASH_COMMAND" >&2' ERR
set -o errtrace
cd "$scratch"

fail() {
    echo "$*" >&2
    exit 1
}

skip() {
    echo "skipped: $*"
    exit 77
}

# refused CODE TEXT COMMAND...: the command must exit with CODE and say TEXT.
refused() {
    local status=0
    "${@:3}" >refusal 2>&1 || status=$?
    [ "$status" -eq "$1" ] || fail "${*:3}: exit code $status, not $1: $(cat refusal)"
    grep -qF -- "$2" refusal || fail "${*:3}: '$2' is not in: $(cat refusal)"
}

# mock NAME: puts a command on the PATH whose bash source is standard input.
mock() {
    mkdir -p mocks
    { echo '#!/bin/bash' && echo 'set -eu' && cat; } >"mocks/$1"
    chmod +x "mocks/$1"
    [[ $PATH == "$scratch/mocks:"* ]] || PATH=$scratch/mocks:$PATH
}

# The names of the functions in the public header, sorted.
# shellcheck disable=SC2086,SC2120
public_functions() {
    "$CC" -E -P -I"$SOURCE_DIR/include" "$SOURCE_DIR"/include/omegah/${1:-*.h} | grep -v '^typedef' |
        grep -oE '\bomegah_\w+\(' | tr -d '(' | sort -u
}

# check_installation PREFIX: it is complete, does not refer to the checkout, and gives the built program's result.
check_installation() {
    local file
    for file in include/omegah/omegah.{h,f90} share/man/man1/omegah.1 share/bash-completion/completions/omegah \
        share/zsh/vendor-completions/_omegah share/doc/omegah/{README.md,docs/install.md} share/omegah/cluster/grid; do
        [ -s "$1/$file" ] || fail "$file is not installed"
    done
    find "$1" '(' -name 'libomegah.so*' -o -path '*/bin/omegah' ')' -exec readelf --dynamic {} + >dynamic
    if grep PATH dynamic || grep -rlIF -e "$SOURCE_DIR/" -e "$BINARY_DIR/" "$1"; then
        fail "the installation refers to the checkout"
    fi
    (cd "$1/share/omegah/examples" && "$1/bin/omegah" --format tsv paper-sample.slha) >installed.tsv
    (cd "$(dirname "$sample")" && "$omegah" --format tsv paper-sample.slha) | cmp - installed.tsv
}

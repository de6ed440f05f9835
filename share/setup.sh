# shellcheck shell=bash
# Set-up shared by share/quickstart, tests/run and .ci/run. Sourcing this file in bash also puts whatever
# was unpacked into .deps/ on the search paths.

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
deps=$source_dir/.deps

# Each item is PACKAGE, or PACKAGE:COMMAND where any COMMAND on the PATH will do in its place.
# shellcheck disable=SC2034
build_packages=("gcc:${CC:-gcc}" binutils:ld ninja-build:ninja cmake:cmake libc6-dev libgsl-dev libyaml-dev zlib1g-dev)

say() {
    printf '== %s\n' "$*" >&2
}

is_installed() {
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -cx installed)" -gt 0 ]
}

is_available() {
    if [[ $1 == *:* ]]; then
        command -v "${1#*:}" >/dev/null
    else
        is_installed "$1" || [ -e "$deps/unpacked/$1" ]
    fi
}

# Debian's GSL, gcc, CMake, Python and Perl all work from another prefix, given these variables.
use_deps() {
    [ -d "$deps/usr" ] && [[ $PATH != "$deps/usr/bin:"* ]] || return 0
    local triplet
    triplet=$(uname -m)-linux-gnu
    local libraries=$deps/usr/lib/$triplet:$deps/lib/$triplet:$deps/usr/lib
    export PATH=$deps/usr/bin:$deps/bin:$PATH
    export LD_LIBRARY_PATH=$libraries${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
    export LIBRARY_PATH=$libraries${LIBRARY_PATH:+:$LIBRARY_PATH}
    export C_INCLUDE_PATH=$deps/usr/include/$triplet:$deps/usr/include${C_INCLUDE_PATH:+:$C_INCLUDE_PATH}
    export CMAKE_PREFIX_PATH=$deps/usr${CMAKE_PREFIX_PATH:+:$CMAKE_PREFIX_PATH}
    export CMAKE_LIBRARY_PATH=$libraries${CMAKE_LIBRARY_PATH:+:$CMAKE_LIBRARY_PATH}
    export PYTHONPATH=$deps/usr/lib/python3/dist-packages${PYTHONPATH:+:$PYTHONPATH}
    export PERL5LIB=$deps/perl/arch:$deps/perl/share:$deps/usr/share/perl5${PERL5LIB:+:$PERL5LIB}
    [ -d /etc/fonts ] || export FONTCONFIG_FILE=$deps/fonts.conf
}

# Unpacked files still point at the places where they would have been installed.
relocate_deps() {
    local link target script
    while IFS= read -r -d '' link; do
        target=$(readlink "$link")
        [[ $target == /* ]] || target=$(realpath -ms "$(dirname "${link#"$deps"}")/$target")
        if [ -e "$deps$target" ]; then
            ln -sfn "$deps$target" "$link"
        elif [ -e "$target" ]; then
            ln -sfn "$target" "$link"
        fi
    done < <(find "$deps" -xtype l -print0)
    # The C library's linker scripts: a bare name is looked for on the library path.
    for script in "$deps"/usr/lib/*/{libc.so,libm.so,libm.a}; do
        if grep -qsI GROUP "$script"; then
            sed -i -E 's#/[^ ]*/([^ /]+\.a )#\1#g' "$script"
        fi
    done
}

# What the packages' own installation scripts would have done.
configure_deps() {
    [ ! -e "$deps/usr/bin/gnuplot-nox" ] || ln -sf gnuplot-nox "$deps/usr/bin/gnuplot"
    mkdir -p "$deps/perl"
    local folder
    for folder in "$deps"/usr/lib/*/perl/5*; do ln -sfn "$folder" "$deps/perl/arch"; done
    for folder in "$deps"/usr/share/perl/5*; do ln -sfn "$folder" "$deps/perl/share"; done
    echo '<fontconfig><dir prefix="relative">usr/share/fonts</dir>
<cachedir prefix="relative">font-cache</cachedir></fontconfig>' >"$deps/fonts.conf"
}

# Downloads packages and their missing dependencies with private package lists, and unpacks them in .deps/.
unpack_packages() {
    say "Unpacking into $deps, which needs no root: $*"
    mkdir -p "$deps"/apt/{lists,archives}/partial "$deps/unpacked"
    # The system's hooks write to places that belong to root.
    printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$deps/apt/apt.conf"
    local apt=(apt-get -qq -c "$deps/apt/apt.conf" -o "Dir::State::lists=$deps/apt/lists"
        -o "Dir::Cache=$deps/apt" -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
    "${apt[@]}" update || say "Some package lists could not be fetched"
    "${apt[@]}" install -y --download-only --no-install-recommends "$@"
    local archive package fresh=()
    for archive in "$deps"/apt/archives/*.deb; do
        [ -e "$archive" ] || break
        package=$(dpkg-deb -f "$archive" Package)
        # Upgrades are left out: a second C library would not match the system's loader.
        if ! is_available "$package"; then
            dpkg-deb -x "$archive" "$deps"
            fresh+=("$deps/unpacked/$package")
        fi
        rm "$archive"
    done
    relocate_deps
    configure_deps
    [ ${#fresh[@]} -eq 0 ] || touch "${fresh[@]}"
    use_deps
}

# install_packages env|sudo PACKAGE...
install_packages() {
    local apt=("$1" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    shift
    say "Installing $*"
    "${apt[@]}" update || say "Some package lists could not be fetched"
    "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null
}

# A password is asked for only at a terminal, and only of those whose group may use sudo.
can_sudo() {
    command -v sudo >/dev/null || return 1
    sudo -n true 2>/dev/null || { [ -t 0 ] && [[ " $(id -Gn) " =~ \ (sudo|admin|wheel)\  ]] && sudo -v; }
}

# provide ITEM...: gets the packages that are missing, in the best way open to this user.
provide() {
    if ! command -v apt-get >/dev/null; then
        say "This is not Debian or Ubuntu; going on as if these were there: ${*%%:*}"
        return
    fi
    local item missing=()
    for item; do
        is_available "$item" || missing+=("${item%%:*}")
    done
    if [ ${#missing[@]} -eq 0 ]; then
        return
    elif [ -n "${OMEGAH_ROOTLESS:-}" ]; then
        unpack_packages "${missing[@]}"
    elif [ "$(id -u)" -eq 0 ]; then
        install_packages env "${missing[@]}"
    elif can_sudo; then
        install_packages sudo "${missing[@]}"
    else
        unpack_packages "${missing[@]}"
    fi
}

# configure FOLDER [CMAKE_OPTION]...
configure() {
    say "Building in $1"
    CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja} cmake -S "$source_dir" -B "$@" --log-level=WARNING >&2
}

# compile FOLDER [TARGET]...
compile() {
    cmake --build "$1" --parallel "$(nproc)" ${2:+--target "${@:2}"} >&2
}

# run_tests FOLDER [CTEST_OPTION]...
run_tests() {
    (cd "$1" && ctest --parallel "$(nproc)" --output-on-failure --no-tests=error --timeout 600 "${@:2}")
}

use_deps

#!/bin/bash
# The Debian package holds a working installation and names the libraries that it needs.
# shellcheck source=tests/support/shell.sh
. "$SOURCE_DIR/tests/support/shell.sh"
[ -z "$OMEGAH_SANITIZE" ] || skip "a sanitized program is not for packaging"
[ ! -d "$SOURCE_DIR/.deps/usr" ] || skip "dpkg does not know the libraries in .deps"
{ command -v dpkg-shlibdeps && command -v file; } >/dev/null || skip "packaging needs dpkg-dev and file"

"$(dirname "$CMAKE")/cpack" --config "$BINARY_DIR/CPackConfig.cmake" -B "$scratch"
dpkg-deb -f omegah_*.deb Depends | grep -q libyaml
dpkg-deb -x omegah_*.deb root
check_installation "$scratch/root/usr"

# Debian's python3 searches this folder, and the module there uses the package's library.
modules=/usr/lib/python3/dist-packages
env -u OMEGAH_LIBRARY "$PYTHON" - "$scratch/root" "$modules" "$sample" <<'END'
import sys
root, modules, sample = sys.argv[1:]
sys.path.insert(0, root + modules)
import omegah
assert omegah.LIBRARY_PATH.startswith(root) and omegah.run(sample).omega_h2 > 0
END

# shellcheck shell=bash
# Sourced by the scripts, and written for macOS's Bash 3 too. A script names all its needs with the `want` functions,
# and `meet_needs` then installs or lists those that are missing, before anything is compiled.
# Tools live in a cache outside the checkout, so that a fresh clone reuses them.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

OLDEST_NODE=18.19
OLDEST_RUST=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
tools=${SALDO_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/saldo}
# A relative one counts from the checkout, wherever a script goes next.
[[ $tools == /* ]] || tools=$PWD/$tools
export PATH="$tools/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
# Debian's names, and what no package mends.
missing=""
faults=""

say() { echo "saldo: $*" >&2; }
has() { command -v "$1" >/dev/null; }
fault() { faults+=$'\n'"  - $*"; }

# timed WHAT COMMAND...
timed() {
    local start=$SECONDS
    "${@:2}"
    say "$1: $((SECONDS - start)) s"
}

# is_at_least VERSION OLDEST, by their first two numbers.
is_at_least() {
    local major minor oldest_major oldest_minor
    IFS=. read -r major minor _ <<<"$1"
    IFS=. read -r oldest_major oldest_minor _ <<<"$2"
    ((major > oldest_major || (major == oldest_major && minor >= oldest_minor)))
}

# want COMMAND DEBIAN_PACKAGE...
want() {
    has "$1" || missing+=" ${*:2}"
}

# want_program SETTING DEBIAN_PACKAGES NAME_OR_PATH... The setting, or else the first that is there, goes to the tests.
want_program() {
    local setting=$1 name
    if [[ -n ${!setting:-} ]]; then
        has "${!setting}" || fault "$setting is ${!setting}, which is no program. Correct it, or unset it."
        return 0
    fi
    for name in "${@:3}"; do
        if has "$name"; then
            export "$setting=$(command -v "$name")"
            return 0
        fi
    done
    missing+=" $2"
}

# on_ubuntu ITS_PACKAGE DEBIANS
on_ubuntu() { if grep -qs '^ID=ubuntu' /etc/os-release; then echo "$1"; else echo "$2"; fi; }

want_chromium() {
    want_program CHROMIUM "$(on_ubuntu chromium-browser chromium) fonts-dejavu-core" chromium chromium-browser google-chrome \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

want_firefox() {
    want_program FIREFOX "$(on_ubuntu firefox firefox-esr)" firefox firefox-esr /Applications/Firefox.app/Contents/MacOS/firefox
}

want_python() {
    want python3 python3
    python3 -c 'import ensurepip' 2>/dev/null || missing+=" python3-venv"
}

want_site() {
    local rust
    rust=$(rustc --version 2>/dev/null | cut -d ' ' -f 2) || true
    if ! has cargo || [[ -z $rust ]]; then
        fault "Rust is missing. Install it from https://rustup.rs."
    elif ! is_at_least "$rust" "$OLDEST_RUST"; then
        fault "Rust is $rust, and $OLDEST_RUST or later is needed. Run: rustup update stable"
    fi
    want cc build-essential
    want node nodejs
    want npm npm
    want zip zip
}

check_node() {
    local version
    has node || return 0
    version=$(node --version)
    is_at_least "${version#v}" "$OLDEST_NODE" ||
        fault "Node is $version, and $OLDEST_NODE or later is needed. Install it from https://nodejs.org."
}

stop_at_faults() {
    [[ -n $faults ]] || return 0
    say "mend this, then run it again:$faults"
    exit 1
}

install_system() {
    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

meet_needs() {
    local packages
    case $(uname -s) in MINGW* | MSYS* | CYGWIN*)
        fault "On Windows these scripts need WSL. Run 'wsl --install -d Debian', and clone Saldo inside it."
        ;;
    esac
    if [[ -n $missing ]] && ! { has apt-get && { ((EUID == 0)) || has sudo; }; }; then
        fault "Install what Debian calls:$missing."
    fi
    stop_at_faults
    [[ -n $missing ]] || return 0
    read -ra packages <<<"$missing"
    say "installing$missing"
    timed "system packages" install_system "${packages[@]}"
    missing=""
}

# For the scripts that build the site. It leaves Node's packages and Rust's wasm target ready.
meet_site_needs() {
    local wasm_environment
    want_site
    check_node
    meet_needs
    # Again, for one that has just been installed.
    check_node
    stop_at_faults
    if ! cmp -s package-lock.json node_modules/installed-lock.json; then
        timed "Node's packages" npm ci --no-audit --no-fund --loglevel=error
        cp package-lock.json node_modules/installed-lock.json
    fi
    wasm_environment=$(scripts/lib/wasm-toolchain.sh "$tools/wasm-toolchain")
    eval "$wasm_environment"
}

# use_python PACKAGE... puts a Python that has them first on the PATH.
use_python() {
    [[ -x $tools/python/bin/pip ]] || python3 -m venv "$tools/python"
    "$tools/python/bin/pip" install --quiet --disable-pip-version-check "$@"
    export PATH="$tools/python/bin:$PATH"
}

# shellcheck shell=bash
# Sourced by the scripts. Each `need_` function installs what is missing, and does nothing when it is there.
# Built tools live in a cache outside the checkout, so that a fresh clone reuses them.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.129
WASM_SPLIT_VERSION=0.2.4
LEPTOSFMT_VERSION=0.1.33
tools=${SALDO_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/saldo}
export PATH="$tools/bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"
export TRUNK_OFFLINE=true TRUNK_SKIP_VERSION_CHECK=true

say() { echo "saldo: $*" >&2; }
has() { command -v "$1" >/dev/null; }

install_system() {
    local as_root=()
    if ! has apt-get; then
        say "install what Debian calls $*, then run this again"
        exit 1
    fi
    ((EUID == 0)) || as_root=(sudo)
    say "installing $*"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need_system COMMAND DEBIAN_PACKAGE...
need_system() {
    has "$1" || install_system "${@:2}"
}

need_rust() {
    if ! has cargo; then
        say "install Rust from https://rustup.rs, then run this again"
        exit 1
    fi
    need_system cc build-essential
}

# need_crate COMMAND VERSION CRATE OPTIMISATION [FEATURES]. Full optimisation would take four times as long to build.
need_crate() {
    has "$1" && [[ $("$1" --version 2>/dev/null) == *" $2"* ]] && return
    grep -qs "^\"$3 $2 " "$tools/.crates.toml" && return
    say "building $3 $2, once"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=$4 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install "$3" --version "$2" --bin "$1" --locked --no-default-features --features "${5:-}" \
        --force --quiet --root "$tools"
}

need_node() {
    need_system node nodejs
    need_system npm npm
    cmp -s package-lock.json node_modules/installed-lock.json && return
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/installed-lock.json
}

need_page_tools() {
    need_rust
    need_node
    need_crate wasm-bindgen "$WASM_BINDGEN_VERSION" wasm-bindgen-cli 1
    need_crate wasm-split-cli "$WASM_SPLIT_VERSION" wasm_split_cli_support 0 build-binary
}

need_site_tools() {
    local wasm_environment
    need_page_tools
    need_crate trunk "$TRUNK_VERSION" trunk 0
    wasm_environment=$(scripts/lib/wasm-toolchain.sh)
    eval "$wasm_environment"
}

need_leptosfmt() {
    need_crate leptosfmt "$LEPTOSFMT_VERSION" leptosfmt 0
}

need_chromium() {
    [[ -n ${CHROMIUM:-} ]] || has chromium-browser || has google-chrome || need_system chromium chromium fonts-dejavu-core
}

# need_python PACKAGE... puts a Python that has them first on the PATH.
need_python() {
    need_system python3 python3
    python3 -c 'import ensurepip' 2>/dev/null || install_system python3-venv
    [[ -x $tools/python/bin/pip ]] || python3 -m venv "$tools/python"
    "$tools/python/bin/pip" install --quiet --disable-pip-version-check "$@"
    export PATH="$tools/python/bin:$PATH"
}

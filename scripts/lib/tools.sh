# shellcheck shell=bash
# Sourced after setup.sh. Puts the pinned Rust tools into its cache.

: "${tools:?setup.sh sets this}"
WASM_BINDGEN_VERSION=0.2.129
WASM_SPLIT_VERSION=0.2.4
LEPTOSFMT_VERSION=0.1.33

is_version() { has "$1" && [[ $("$1" --version 2>/dev/null) == *" $2" ]]; }

# compile_tool COMMAND VERSION CRATE [CARGO_FLAG...] Optimising would take longer than it ever saves.
# `nice` makes it wait for the core that the page's build leaves idle.
compile_tool() {
    is_version "$1" "$2" && return
    has "$1" && grep -qs "^\"$3 $2 " "$tools/.crates.toml" && return
    say "compiling $3 $2, once"
    timed "$1" nice cargo install "$3" --version "$2" --bin "$1" --locked --no-default-features --force --quiet \
        --root "$tools" --debug --config profile.dev.debug=false --config profile.dev.debug-assertions=false "${@:4}"
}

# download_tool COMMAND ADDRESS SHA256 takes a command from the folder in a .tar.gz, and only if that has the checksum.
download_tool() {
    local work status=1
    work=$(mktemp -d)
    if curl --fail --silent --location --connect-timeout 10 --max-time 120 --output "$work/archive" "$2"; then
        if [[ $({ sha256sum || shasum -a 256; } <"$work/archive" 2>/dev/null) == "$3 "* ]]; then
            tar -xzf "$work/archive" -C "$work" && mkdir -p "$tools/bin" && mv "$work"/*/"$1" "$tools/bin/" && status=0
        else
            say "$2 has the wrong checksum, and is not used"
        fi
    fi
    rm -rf "$work"
    return $status
}

download_wasm_bindgen() {
    local system sum
    case $(uname -sm) in
    "Linux x86_64") system=x86_64-unknown-linux-musl sum=82d12bb940e2d4e72e0d5605387fc1b8ca179044e012b620f0ce4e7440e8320e ;;
    "Linux aarch64") system=aarch64-unknown-linux-musl sum=2ed4351c35dd9440308bbb02767d47ea278efe851a52465300f3c94f5b6c2a87 ;;
    "Darwin arm64") system=aarch64-apple-darwin sum=81d4a23d56b3c3eb8187658329116d50e0b228a93b343825fb71f70179051cd1 ;;
    *) return 1 ;;
    esac
    local release=https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$WASM_BINDGEN_VERSION
    has curl && download_tool wasm-bindgen "$release/wasm-bindgen-$WASM_BINDGEN_VERSION-$system.tar.gz" "$sum"
}

get_site_tools() {
    is_version wasm-bindgen "$WASM_BINDGEN_VERSION" || download_wasm_bindgen || true
    hash -r
    compile_tool wasm-bindgen "$WASM_BINDGEN_VERSION" wasm-bindgen-cli
    compile_tool wasm-split-cli "$WASM_SPLIT_VERSION" wasm_split_cli_support --features build-binary
}

get_leptosfmt() {
    compile_tool leptosfmt "$LEPTOSFMT_VERSION" leptosfmt
}

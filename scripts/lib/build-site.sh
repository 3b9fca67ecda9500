#!/usr/bin/env bash
# Compiles the page and its workers, and puts the site together: build-site.sh release|debug FOLDER
set -euo pipefail
# shellcheck source=scripts/lib/setup.sh
source "$(dirname "$0")/setup.sh"
# shellcheck source=scripts/lib/tools.sh
source scripts/lib/tools.sh

mode=$1
workers=(curve_worker text_worker spreadsheet_worker document_worker)
for_wasm=(--locked --quiet --target wasm32-unknown-unknown)
# wasm-split cuts by the relocations.
page_flags=(-Clink-arg=--emit-relocs)
built=${CARGO_TARGET_DIR:-target}/wasm32-unknown-unknown/debug
if [[ $mode == release ]]; then
    for_wasm+=(--profile site)
    page_flags+=(-Copt-level=z -Clto -Ccodegen-units=1)
    built=${built%debug}site
fi
code=$(mktemp -d)
trap 'rm -rf "$code"' EXIT

bindgen() { wasm-bindgen --target web --no-typescript --out-dir "$code" "$@"; }

compile_workers() {
    cargo build "${for_wasm[@]}" --features worker "${workers[@]/#/--bin=}"
}

# The page is the library itself, so rustc compiles only what the page reaches.
compile_page() {
    cargo rustc "${for_wasm[@]}" --features page --lib --crate-type cdylib -- "${page_flags[@]}"
}

bind_workers() {
    for worker in "${workers[@]}"; do bindgen "$built/$worker.wasm"; done
}

# The shell, and the views that src/app/shell/downloads.rs loads. The cut must come before wasm-bindgen.
split_page() {
    wasm-split-cli --out-name page "$built/saldo.wasm" "$code"
    bindgen --no-demangle --keep-lld-exports "$code/page.wasm"
    rm "$code/page.wasm"
}

# A second pass shrinks what the first one inlined. Functions that stay whole, beside their namesakes, compress better.
shrink_page() {
    printf '%s\0' "$code"/{page_bg,split_*,chunk_*}.wasm | xargs -0 -P 2 -I {} wasm-opt -Oz --flatten --rereloop -Oz \
        --one-caller-inline-max-function-size 30 --reorder-functions-by-name --strip-debug --strip-producers \
        --enable-{bulk-memory,nontrapping-float-to-int,reference-types,sign-ext,simd,multivalue} {} -o {}
}

finish_page() {
    timed "splitting the page" split_page
    [[ $mode != release ]] || timed "shrinking the page" shrink_page
}

make_workers() {
    timed "compiling the workers" compile_workers
    timed "binding the workers" bind_workers
}

timed "fetching crates" cargo fetch --locked --quiet
say "compiling the site, which takes some minutes the first time"
# Each pair runs side by side, since neither half keeps two cores busy. Unlike `&`, a pipe lets Ctrl+C stop both.
get_site_tools >&2 | timed "compiling the dependencies and the page" compile_page
finish_page >&2 | make_workers
node scripts/lib/finish-site.js "$code" "$2"

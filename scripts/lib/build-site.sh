#!/usr/bin/env bash
# Compiles the page and its workers, and puts the site together: build-site.sh release|debug FOLDER
set -euo pipefail
# shellcheck source=scripts/lib/setup.sh
source "$(dirname "$0")/setup.sh"
# shellcheck source=scripts/lib/tools.sh
source scripts/lib/tools.sh

mode=$1
built=${CARGO_TARGET_DIR:-target}/wasm32-unknown-unknown
for_wasm=(--locked --quiet --target wasm32-unknown-unknown)
workers=(curve_worker text_worker spreadsheet_worker document_worker)
code=$(mktemp -d)
trap 'rm -rf "$code"' EXIT

# A release has a profile of each feature's name.
profile_of() { if [[ $mode == release ]]; then echo "$1"; else echo dev; fi; }
folder_of() { if [[ $mode == release ]]; then echo "$built/$1"; else echo "$built/debug"; fi; }
bindgen() { wasm-bindgen --target web --no-typescript --out-dir "$code" "$@"; }

compile_workers() {
    nice cargo build "${for_wasm[@]}" --profile "$(profile_of worker)" --features worker "${workers[@]/#/--bin=}"
}

# The page is the library itself, so rustc compiles only what the page reaches. wasm-split needs its relocations.
compile_page() {
    cargo rustc "${for_wasm[@]}" --profile "$(profile_of page)" --features page --lib --crate-type cdylib -- -Clink-arg=--emit-relocs
}

bind_workers() {
    for worker in "${workers[@]}"; do bindgen "$(folder_of worker)/$worker.wasm"; done
}

# The shell, and the views that src/app/shell/downloads.rs loads. The cut must come before wasm-bindgen.
split_page() {
    wasm-split-cli --out-name page "$(folder_of page)/saldo.wasm" "$code"
    bindgen --no-demangle --keep-lld-exports "$code/page.wasm"
    rm "$code/page.wasm"
}

# A second pass shrinks what the first one inlined. Functions that stay whole, beside their namesakes, compress better.
shrink_page() {
    printf '%s\0' "$code"/{page_bg,split_*,chunk_*}.wasm | xargs -0 -P 2 -I {} wasm-opt --quiet -Oz --flatten --rereloop -Oz \
        --one-caller-inline-max-function-size 30 --reorder-functions-by-name --strip-debug --strip-producers \
        --enable-{bulk-memory,nontrapping-float-to-int,reference-types,sign-ext,simd,multivalue} {} -o {}
}

compile_the_rest() {
    timed "compiling the workers" compile_workers
    get_site_tools
}

timed "fetching crates" cargo fetch --locked --quiet
# Side by side, in a pipe so that Ctrl+C stops both. Half of the page's build uses one core, so the rest is `nice` and
# waits for the others.
compile_the_rest >&2 | timed "compiling the page" compile_page
timed "splitting the page" split_page
{ [[ $mode != release ]] || timed "shrinking the page" shrink_page; } >&2 | timed "binding the workers" bind_workers
node scripts/lib/finish-site.js "$code" "$2"

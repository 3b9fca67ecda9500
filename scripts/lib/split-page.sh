#!/usr/bin/env bash
# A Trunk hook. Puts several modules in the place of Trunk's page: the shell, and the views that
# src/app/shell/downloads.rs loads. The cut must come before wasm-bindgen, so it starts again from Cargo's output.
set -euo pipefail
# shellcheck source=scripts/lib/setup.sh
source "$(dirname "$0")/setup.sh"

need_page_tools
site=$TRUNK_STAGING_DIR
profile=page
[[ $TRUNK_PROFILE == release ]] || profile=debug
parts=$(mktemp -d)
trap 'rm -rf "$parts"' EXIT

rm "$site"/page-*
wasm-split-cli --out-name page "${CARGO_TARGET_DIR:-target}/wasm32-unknown-unknown/$profile/page.wasm" "$parts"
wasm-bindgen --target web --no-typescript --no-demangle --keep-lld-exports --out-dir "$parts" "$parts/page.wasm"
rm "$parts/page.wasm"
if [[ $profile == page ]]; then
    # A second pass shrinks what the first one inlined. Functions that stay whole, beside their namesakes, compress better.
    printf '%s\0' "$parts"/*.wasm | xargs -0 -P 2 -I {} wasm-opt -Oz --flatten --rereloop -Oz \
        --one-caller-inline-max-function-size 30 --reorder-functions-by-name --strip-debug --strip-producers \
        --enable-{bulk-memory,nontrapping-float-to-int,reference-types,sign-ext,simd,multivalue} {} -o {}
fi
cp -r "$parts"/* "$site"

#!/usr/bin/env bash
# Proves that `cargo install` gives a working command outside the checkout, from the packaged crate and from git.
set -euo pipefail

checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Unoptimised and in a build folder that is kept, so that the dependencies are compiled once.
install_and_try() {
    cargo install --quiet --locked --debug --force --root "$work" --target-dir "$checkout/target/install" "$@"
    [[ $(ls "$work/bin") == saldo ]]
    "$work/bin/saldo" net --lang es "$checkout"/samples/queretaro/{population,life-table}.csv 2>&1 >/dev/null | grep -F 'el saldo de todas las regiones es 40'
    # With no life table, this needs the UN's figures that ship in the command.
    "$work/bin/saldo" net --lang en --recipe recommended --country MX "$checkout/samples/queretaro/population.csv" 2>&1 >/dev/null |
        grep -F "+34,000 people is within the margin of 39,000"
}

cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$work/package"
cd "$work"
# A crate's files have a fixed old date, by which cargo would keep an earlier build script.
tar -xmzf package/package/saldo-*.crate
install_and_try --path saldo-*/
install_and_try --git "file://$checkout" saldo

#!/bin/sh
# Fuzzes the reader, the link decoder or the marker: scripts/fuzz.sh read|link|hand_in [SECONDS]
#
# The fuzz package is written under target/, because `cargo install --git` refuses a repository
# that holds a second package with binaries.
set -eu
cd "$(dirname "$0")/.."
name=${1:?usage: scripts/fuzz.sh read|link|hand_in [SECONDS]}
seconds=${2:-600}
package=target/fuzz
corpus=$package/corpus/$name

mkdir -p "$corpus"
cat > "$package/Cargo.toml" <<MANIFEST
[package]
name = "polypack-fuzz"
edition = "2024"
metadata = { cargo-fuzz = true }

[dependencies]
libfuzzer-sys = "0.4"
png = "0.18"
polypack = { path = "../..", default-features = false }

[[bin]]
name = "$name"
path = "../../tests/fuzz/$name.rs"

[workspace]
MANIFEST

if [ "$name" = read ]; then
    set -- tests/fixtures/inputs tests/fuzz/seeds -- -dict=tests/fuzz/read.dict
elif [ "$name" = hand_in ]; then
    set -- --
else
    # A square, as a plain and as a deflated body.
    printf '\002\002\000\004\003\004' > "$corpus/plain"
    printf '\001\006\000\371\377\002\002\000\004\003\004' > "$corpus/deflated"
    set -- --
fi

# The crate has no unsafe code, so stable Rust without a sanitizer will do. Overflow checks are on.
exec cargo fuzz run --fuzz-dir "$package" --sanitizer none --debug-assertions --release "$name" \
    "$corpus" "$@" -max_total_time="$seconds" -max_len=1024 -timeout=10 -print_final_stats=1

#!/usr/bin/env bash
# Times the npm package. Its only section is `peers`.
set -euo pipefail
cd "$(dirname "$0")"
sections=" ${*/--large/} "
[[ -z ${sections// /} || $sections == *" peers "* ]] || exit 0
../../run package >&2
exec node --expose-gc wasm.mjs

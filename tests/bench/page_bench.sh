#!/usr/bin/env bash
# Times the page in Chromium. Its only section is `page`.
set -euo pipefail
cd "$(dirname "$0")"
sections=" ${*/--large/} "
[[ -z ${sections// /} || $sections == *" page "* ]] || exit 0
../../run build >&2
exec node page.mjs

#!/usr/bin/env bash
# Times the page in Chromium. Its only section is `page`.
set -euo pipefail
cd "$(dirname "$0")"
sections=" ${*/--large/} "
[[ -z ${sections// /} || $sections == *" page "* ]] || exit 0
../../run build >&2
# The whole browser, as users have it.
CHROMIUM=${CHROMIUM:-$(command -v chromium)} exec node page.mjs

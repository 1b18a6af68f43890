#!/usr/bin/env bash
# Builds the benchmarks and prints their tables as Markdown.
# usage: run.sh [--large] [FILTER...]
# A filter is a problem, such as hull2d, or a section, such as peers. --large adds 10^8 points in the plane.
set -euo pipefail
cd "$(dirname "$0")"
build=../../build/bench

problems=()
arguments=()
for word in "$@"; do
  if [[ -f ${word}_bench.cpp || -f ${word}_bench.sh ]]; then problems+=("$word"); else arguments+=("$word"); fi
done
if ((${#problems[@]} == 0)); then
  for source in *_bench.*; do problems+=("${source%_bench.*}"); done
  mapfile -t problems < <(printf '%s\n' "${problems[@]}" | uniq)
fi

[[ -f $build/build.ninja ]] || cmake -S . -B "$build" -G Ninja --log-level=ERROR >&2
cmake --build "$build" --target build.ninja -- --quiet >&2
targets=()
for problem in "${problems[@]}"; do
  if [[ -f ${problem}_bench.cpp ]]; then targets+=("${problem}_bench"); fi
done
if ((${#targets[@]})); then
  cmake --build "$build" --parallel "${JOBS:-$(nproc)}" --target "${targets[@]}" -- --quiet >&2
fi

# A benchmark that is not a native program is a script, PROBLEM_bench.sh.
status=0
output=$(mktemp)
trap 'rm -f "$output"' EXIT
for problem in "${problems[@]}"; do
  if [[ -f ${problem}_bench.cpp ]]; then program=$build/${problem}_bench; else program=./${problem}_bench.sh; fi
  "$program" "${arguments[@]}" | tee -a "$output" || status=1
done
if [[ ! -s $output ]] && ((status == 0)); then
  echo "bench: no problem or section matches: $*" >&2
  status=2
fi
exit "$status"

# Sourced by scripts/bench: times the same 100 NUnit tests here and in Playwright, from the start of the process to its
# exit.

# seconds_of FIXTURE
seconds_of() {
  local log=artifacts/bench-$1.log TIMEFORMAT=%R LC_ALL=C
  local program=benchmarks/Browser.SuiteBenchmark/bin/Release/net10.0/Browser.SuiteBenchmark.dll
  local options=(--filter "FullyQualifiedName~SuiteBenchmark.$1" --minimum-expected-tests 100)
  { time dotnet "$program" "${options[@]}" >"$log" 2>&1; } 2>&1 && grep -q 'succeeded: 100' "$log" ||
    fail "$1 did not pass its 100 tests. See $log."
}

median() { printf '%s\n' "$@" | LC_ALL=C sort -n | sed -n "$((($# + 1) / 2))p"; }

# bench_suite ROUNDS off|onFailure: the second is the setting "trace".
bench_suite() {
  local -x FLUENT_BROWSER_TRACE=$2
  local ours=() theirs=() round
  need_chromium
  build benchmarks/Browser.SuiteBenchmark
  mkdir -p artifacts
  for ((round = 1; round <= $1; round++)); do
    ours+=("$(seconds_of BrowserSuite)")
    theirs+=("$(seconds_of PlaywrightSuite)")
    say "Round $round: browser ${ours[-1]} s, playwright ${theirs[-1]} s"
  done
  LC_ALL=C awk -v ours="$(median "${ours[@]}")" -v theirs="$(median "${theirs[@]}")" -v trace="$2" 'BEGIN {
    printf "\n| 100 tests, 2 at a time, trace %s | Median s |\n|---|--:|\n", trace
    printf "| browser | %.1f |\n| playwright | %.1f |\n", ours, theirs
    printf "| **times as fast** | %.2f |\n", theirs / ours
  }'
}

# bench_problems ROUNDS: what it costs to know of page errors and failed requests when a test fails.
bench_problems() {
  local with=() without=() round
  need_chromium
  build benchmarks/Browser.SuiteBenchmark
  mkdir -p artifacts
  for ((round = 1; round <= $1; round++)); do
    with+=("$(FLUENT_BROWSER_REPORT_PAGE_PROBLEMS=true seconds_of BrowserSuite)")
    without+=("$(FLUENT_BROWSER_REPORT_PAGE_PROBLEMS=false seconds_of BrowserSuite)")
    say "Round $round: with ${with[-1]} s, without ${without[-1]} s"
  done
  LC_ALL=C awk -v with="$(median "${with[@]}")" -v without="$(median "${without[@]}")" 'BEGIN {
    printf "| reportPageProblems | Median s |\n|---|--:|\n| true | %.1f |\n| false | %.1f |\n", with, without
    printf "| **times as long with it** | %.2f |\n", with / without
  }'
}

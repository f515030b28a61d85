# Sourced by scripts/test: runs suites and checks, and keeps their outcomes for the end of its long output.

results=artifacts/test-results
failures=$results/failures.txt

start_results() {
  passed=0 failed=0 skipped=0 suites=0
  rm -rf "$results"
  mkdir -p "$results"
}

# count OUTCOME REPORT: how many of its tests had that outcome.
count() {
  grep -o '<assembly [^>]*' "$2" 2>/dev/null | sed -n "s/.* $1=\"\([0-9]*\)\".*/\1/p" | grep . || echo 0
}

# failed_tests REPORT: the name of each, with the start of its message and of its stack.
failed_tests() {
  awk '
    BEGIN { RS = "<" }
    /^test / { failed = /result="Fail"/ }
    /^test / && failed { split($0, attributes, / name="|" result=/); print "  " attributes[2] }
    /^\/(message|stack-trace)>/ && failed {
      sub(/^(message|stack-trace)>(<!\[CDATA\[)?/, "", text)
      sub(/\]\]>$/, "", text)
      last = split(text, lines, /\\n|\n/)
      for (line = 1; line <= last && line <= 12; line++) print "    " substr(lines[line], 1, 300)
    }
    { text = /^(message|stack-trace)>/ ? $0 : failed ? text "<" $0 : "" }
  ' "$1" | sed 's/&lt;/</g; s/&gt;/>/g; s/&quot;/"/g; s/&amp;/\&/g'
}

# suite PROJECT [BACK_END [RUNNER_OPTION...]]
suite() {
  local project=$1 back_end=${2:-} status=0
  local title=$project${back_end:+ on $back_end}
  local report=$results/$((++suites)).$project${back_end:+.$back_end}.xml
  say "$title"
  BACK_END=${back_end:-devtools} dotnet "tests/$project/bin/Release/net10.0/$project.dll" -noLogo -longRunning 120 \
    -result-xml "$report" "${@:3}" || status=$?

  passed=$((passed + $(count passed "$report")))
  skipped=$((skipped + $(count skipped "$report")))
  if [ "$(count failed "$report")" -gt 0 ]; then
    failed=$((failed + $(count failed "$report")))
    echo "$title:" >>"$failures"
    failed_tests "$report" >>"$failures"
  elif [ "$status" != 0 ] || [ "$(count passed "$report")" = 0 ]; then
    # A runner that dies, or finds nothing to run, is a failure too.
    failed=$((failed + 1))
    echo "$title: exit code $status, after $(count passed "$report") passing tests." >>"$failures"
  fi
}

# check TITLE COMMAND...: a program that checks itself.
check() {
  local log=$results/$1.log status=0
  say "$1"
  "${@:2}" >"$log" || status=$?

  if [ "$status" = 0 ]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "$1: exit code $status. Its errors are above, under its title." >>"$failures"
    tail -n 12 "$log" | sed 's/^/    /' >>"$failures"
  fi
}

print_results() {
  if [ "$failed" != 0 ]; then
    echo "==> What failed. $failures has the whole list"
    head -n 200 "$failures"
  fi
  echo "$passed passed, $failed failed$([ "$skipped" = 0 ] || echo ", $skipped skipped")"
}

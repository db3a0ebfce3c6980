# Counts checks and JUnit tests for releng/test.

passed=0
skipped=0
failures=()

# check WHAT COMMAND...: a failure is recorded, and the run goes on.
check() {
  echo "== $1"
  if ("${@:2}"); then
    passed=$((passed + 1))
  else
    failures+=("$1")
  fi
}

count_reports() {
  local outcome name
  while read -r outcome name; do
    case $outcome in
      passed) passed=$((passed + 1)) ;;
      skipped) skipped=$((skipped + 1)) ;;
      *) failures+=("$name") ;;
    esac
  done < <(cat "$@" | awk -F '"' '
    /^ *<testcase /        { if (name) print outcome, name; name = $4 "." $2; outcome = "passed" }
    /^ *<(failure|error)/  { outcome = "failed" }
    /^ *<skipped/          { outcome = "skipped" }
    END                    { if (name) print outcome, name }')
}

report() {
  [ ${#failures[@]} -eq 0 ] || printf 'FAILED: %s\n' "${failures[@]}"
  echo "$passed passed, ${#failures[@]} failed, $skipped skipped"
  [ ${#failures[@]} -eq 0 ]
}

# shellcheck shell=bash
# Runs every step before it reports a failure. Source this, call `step`s, and end with `summary`.

passed=0 failures=()

# step TITLE COMMAND...: it ends with its time, and that of the processors.
step() {
  local TIMEFORMAT="== $1: %0R s, busy for %0U + %0S s"
  printf '\n== %s\n' "$1"
  local status=0
  time "${@:2}" || status=$?
  if [ $status -eq 0 ]; then passed=$((passed + 1)); else failures+=("$1"); fi
}

summary() {
  echo
  for title in "${failures[@]}"; do echo "FAILED: $title"; done
  echo "Steps: $passed passed, ${#failures[@]} failed"
  [ ${#failures[@]} -eq 0 ]
}

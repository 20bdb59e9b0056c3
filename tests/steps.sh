# shellcheck shell=bash
# Runs every step before it reports a failure. Source this, call `step`s, and end with `summary`.

passed=0 failures=()

# step TITLE COMMAND...
step() {
  printf '\n== %s\n' "$1"
  if "${@:2}"; then passed=$((passed + 1)); else failures+=("$1"); fi
}

summary() {
  echo
  for title in "${failures[@]}"; do echo "FAILED: $title"; done
  echo "Steps: $passed passed, ${#failures[@]} failed"
  [ ${#failures[@]} -eq 0 ]
}

# shellcheck shell=bash
# Runs every step before it reports a failure. Source this, call `step`s, and end with `summary`.

passed=0 failures=() titles=() processes=() logs=()

# timed TITLE COMMAND...: it ends with its time, and that of the processors.
# In a subshell, or it would count the steps that end beside it.
timed() (
  TIMEFORMAT="== $1: %0R s, busy for %0U + %0S s"
  printf '\n== %s\n' "$1"
  time "${@:2}"
)

# count TITLE COMMAND...
count() { if "${@:2}"; then passed=$((passed + 1)); else failures+=("$1"); fi; }

# step TITLE COMMAND...
step() { count "$1" timed "$@"; }

# step_beside TITLE COMMAND...: it runs beside the later steps, and `summary` shows its output.
step_beside() {
  titles+=("$1") logs+=("$(mktemp)")
  timed "$@" >"${logs[-1]}" 2>&1 &
  processes+=($!)
}

summary() {
  for k in "${!titles[@]}"; do
    count "${titles[k]}" wait "${processes[k]}"
    cat "${logs[k]}"
    rm "${logs[k]}"
  done
  echo
  for title in "${failures[@]}"; do echo "FAILED: $title"; done
  echo "Steps: $passed passed, ${#failures[@]} failed"
  [ ${#failures[@]} -eq 0 ]
}

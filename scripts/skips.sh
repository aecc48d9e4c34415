# shellcheck shell=bash
# A check whose tool is missing is skipped by name. Under .ci/run that is a failure.
skip_list=build/skipped-checks

# has CHECK TOOL...: whether the machine has these programs or files.
has() {
  local check=$1 tool
  shift
  for tool; do
    if command -v "$tool" >/dev/null || [[ $tool = /* && -e $tool ]]; then continue; fi
    if [ -n "${LEVERET_TESTS_NO_SKIPS:-}" ]; then
      echo "Cannot check $check: $tool is missing." >&2
      exit 1
    fi
    mkdir -p build
    echo "Skipped: $check (needs $tool)" | tee -a "$skip_list"
    return 1
  done
}

report_skips() {
  if [ -s "$skip_list" ]; then echo "Checks skipped before the tests: $(wc -l <"$skip_list")"; fi
}

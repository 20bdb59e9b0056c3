#!/usr/bin/env bash
# Measures everything against its target, and rewrites the docs' summary and plots. Run by
# `make bench`. The tables are printed, and kept in target/bench/report.md. On a machine that was not
# quiet, it fails before it rewrites anything.
set -euo pipefail

out=target/bench
rm -rf $out/best $out/avx2
mkdir -p $out/best
"${MKOCTFILE:-mkoctfile}" -Ioctave -Iinclude benches/copy_only.cc -o $out/copy_only.oct
cc -Iinclude benches/one_call.c -Ltarget/release -ldigitrev -o $out/one_call
CARGO_TARGET_DIR=$out RUSTFLAGS="--cfg peers -C target-cpu=native" cargo bench --locked

# measure FOLDER [SECTIONS]
measure() {
  "${OCTAVE:-octave-cli}" --norc --quiet --no-history --path benches/m --path $out \
    --eval "bench_host('target/octave', 'oct', '$out/$1'${2:+, {$2\}})"
}

instructions() {
  printf '\n### instructions for each line, at 512 KiB\n\n| unit | AVX2 |\n|---|--:|\n'
  for unit in 8 16; do
    LD_LIBRARY_PATH=target/release valgrind --tool=callgrind --callgrind-out-file=$out/callgrind.out \
      --toggle-collect=digitrev_permute $out/one_call $unit 2>&1 |
      awk -v unit=$unit '/Collected/ { each = $NF / 8192; bold = each > 13 ? "**" : ""
        printf "| %d bytes | %s%.1f%s |\n", unit, bold, each, bold }'
  done
}

family=$(rustc --print target-cpus | sed -n 's/^ *native .*currently \(.*\))\.$/\1/p')
processor=$(sed -n 's/^model name.*: //p' /proc/cpuinfo 2>/dev/null | sort -u || true)
widest=$(grep -o -E 'avx512bw|avx2|asimd' /proc/cpuinfo 2>/dev/null | sort -u | tail -n 1 || true)
echo "${processor:-$(uname -m)}${family:+ ($family)}, $(getconf _NPROCESSORS_ONLN) cores, ${widest:-unknown} vectors;" \
  "$(uname -s); Octave $("${OCTAVE:-octave-cli}" --version | sed -n '1s,.* ,,p'); $(rustc --version | cut -d' ' -f1,2)." \
  >$out/best/machine.md

{
  cat $out/best/machine.md
  echo "Bold figures miss their target."
  printf '\n## The kernel alone\n'
  measure best "'kernels'"
  instructions
  printf '\n## In Octave\n'
  measure best
  if [ "$widest" = avx512bw ]; then
    printf '\n## Held to AVX2\n'
    DIGITREV_KERNEL=avx2 measure avx2 "'doubles', 'short', 'other_cases', 'values'"
  fi
} | tee $out/report.md

# The docs' figures are times, not ratios, so they are worthless if the machine's pace wandered.
awk -F, '$1 > slowest { slowest = $1 } !$2 { wandered++ }
  END {
    printf "\nThe fixed piece of work took up to %.2f times its best.\n", slowest
    if (wandered) { print "It wandered round " wandered " races, so the docs stay as they are."; exit 1 }
  }' $out/best/pace.csv

gnuplot -e "data = '$out/best'; figures = 'docs/figures'" benches/plots.gp

# Replaces what stands between <!-- begin NAME --> and <!-- end --> with that file.
for page in README.md docs/performance.md; do
  awk -v out=$out/best '
    /^<!-- end -->/ { replacing = 0 }
    !replacing { print }
    /^<!-- begin / {
      replacing = 1
      file = out "/" $3 ".md"
      while ((status = (getline line < file)) > 0) print line
      if (status < 0) { print "no " file > "/dev/stderr"; exit 1 }
      close(file)
    }' $page >$out/page
  cp $out/page $page
done

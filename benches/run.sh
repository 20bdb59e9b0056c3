#!/usr/bin/env bash
# Measures everything, and rewrites the generated parts of the docs. Run by `make bench`.
set -euo pipefail

out=target/bench
rm -rf $out/best $out/avx2 $out/criterion
mkdir -p $out

octave() { "${OCTAVE:-octave-cli}" --norc --quiet --no-history --path benches/m --eval "$1"; }

RUSTFLAGS="-C target-cpu=native" cargo bench --locked --manifest-path benches/Cargo.toml --bench kernels --target-dir $out \
  2>&1 >$out/criterion.log | grep -E '^kernel:|Compiling|error|panicked|wrong'
octave "bench_host('target/octave', 'oct', '$out/best'); kernel_tables('$out/kernels.csv', '$out/best')"
DIGITREV_KERNEL=avx2 octave "bench_host('target/octave', 'oct', '$out/avx2', {'doubles', 'other_cases'})"

processor=$(sed -n 's/^model name.*: //p' /proc/cpuinfo 2>/dev/null | sort -u || true)
widest=$(grep -o -E 'avx512bw|avx2|asimd' /proc/cpuinfo 2>/dev/null | sort -u | tail -n 1 || true)
echo "${processor:-$(uname -m)}, $(getconf _NPROCESSORS_ONLN) cores, ${widest:-unknown} vectors;" \
  "$(uname -s); Octave $(octave 'disp(version())' 2>/dev/null); $(rustc --version | cut -d' ' -f1,2)." \
  >$out/best/machine.md

# Replaces what stands between <!-- begin NAME --> and <!-- end --> with that file.
for page in README.md docs/performance.md; do
  awk -v out=$out '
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
mkdir -p docs/figures
cp $out/best/*.svg docs/figures
echo "Rewrote docs/performance.md and the figures in README.md. Bold figures miss their target."

# Draws the curves in the folder `data` into the folder `figures`. Times there are in seconds.

set terminal svg size 720, 420 font "sans-serif,13" background "white"
set encoding utf8
set datafile separator ","
set logscale xy
set grid linecolor "#dddddd" linetype 1
set border 3
set tics nomirror
unset mxtics
unset mytics
set key top left reverse Left
set xlabel "N, elements"
set xtics ("4" 4, "16" 16, "64" 64, "256" 256, "1024" 1024, "4096" 4096, "16K" 2**14, \
  "64K" 2**16, "256K" 2**18, "1M" 2**20, "4M" 2**22, "16M" 2**24, "64M" 2**26)
set autoscale xfix
set style data linespoints

# Okabe and Ito's colours, each with a marker of its own. The first is digitrev's.
set linetype 1 linecolor "#0072B2" linewidth 2.5 pointtype 7 pointsize 0.6
set linetype 2 linecolor "#D55E00" linewidth 1.5 pointtype 5 pointsize 0.6
set linetype 3 linecolor "#009E73" linewidth 1.5 pointtype 9 pointsize 0.7
set linetype 4 linecolor "#000000" linewidth 1.2 pointtype 0 dashtype 2
set linetype 5 linecolor "#56B4E9" linewidth 1.5 pointtype 6 pointsize 0.6
set linetype 6 linecolor "#E69F00" linewidth 1.5 pointtype 13 pointsize 0.7
set linetype 7 linecolor "#CC79A7" linewidth 1.5 pointtype 11 pointsize 0.7

csv(name) = data . "/" . name . ".csv"
svg(name) = figures . "/" . name . ".svg"

set ylabel "time per call"
set ytics ("1 µs" 1e-6, "10 µs" 1e-5, "100 µs" 1e-4, "1 ms" 1e-3, "10 ms" 1e-2, "100 ms" 0.1, \
  "1 s" 1, "10 s" 10)

set output svg("doubles")
set title "bitrevorder(x) on a column of doubles, in Octave"
plot csv("doubles") using 1:5 linetype 2 title "signal package", \
  "" using 1:4 linetype 3 title "x(idx), idx cached", \
  "" using 1:3 linetype 4 title "x + 0", \
  "" using 1:2 linetype 1 title "digitrev"

set output svg("kinds")
set title "digitrevorder(x, r) in other radices and classes, in Octave"
plot csv("complex_2") using 1:2 linetype 7 title "complex double, radix 2", \
  csv("double_2") using 1:2 linetype 1 title "double, radix 2", \
  csv("double_3") using 1:2 linetype 2 title "double, radix 3", \
  csv("double_10") using 1:2 linetype 3 title "double, radix 10", \
  csv("single_2") using 1:2 linetype 5 title "single, radix 2", \
  csv("uint8_2") using 1:2 linetype 6 title "uint8, radix 2"

set output svg("paper1")
set title "The paper's figure 1: indices in radix 2"
plot csv("paper1") using 1:2 linetype 2 title "signal's digitrevorder", \
  "" using 1:3 linetype 3 title "the paper's vdro", \
  "" using 1:6 linetype 6 title "the paper's dfp", \
  "" using 1:4 linetype 7 title "digitrev's digitrevorder", \
  "" using 1:5 linetype 5 title "digitrev's vdro", \
  "" using 1:7 linetype 1 title "digitrev's dfp"

set output svg("paper2")
set title "The paper's figure 2: the spread of dfp(1, N)"
plot csv("paper2") using 1:4 linetype 2 title "the paper's dfp, slowest", \
  "" using 1:3 linetype 3 title "the paper's dfp, mean", \
  "" using 1:2 linetype 6 title "the paper's dfp, fastest", \
  "" using 1:5 linetype 1 title "digitrev's dfp"

set output svg("paper3")
set title "The paper's figure 3: N = r^4, for r = 3, 5 ... 21"
plot csv("paper3") using 1:2 linetype 2 title "signal's digitrevorder", \
  "" using 1:3 linetype 3 title "the paper's vdro", \
  "" using 1:4 linetype 7 title "digitrev's digitrevorder", \
  "" using 1:5 linetype 1 title "digitrev's vdro"

set terminal svg size 720, 1080 font "sans-serif,13" background "white"
set ylabel "time per element"
set ytics ("0.01 ns" 1e-11, "0.03 ns" 3e-11, "0.1 ns" 1e-10, "0.3 ns" 3e-10, "1 ns" 1e-9, "3 ns" 3e-9, "10 ns" 1e-8)
set key bottom right vertical maxrows 2
do for [state in "hot cold_source cold_output"] {
  set output svg(state)
  set yrange [state eq "hot" ? 1e-11 : 3e-11:2e-8]
  set multiplot layout 3, 1
  do for [type in "f64 f32 complex_f64"] {
    words = state eq "hot" ? "hot" : "cold " . state[6:]
    set title "The library alone: bit reversal of " . type . ", " . words noenhanced
    peers = state eq "cold_output" ? 0 : 2
    plot for [k = 1:peers] csv(state . "_" . type) using 1:(column(4 + k) / $1) \
        linetype 1 + k title word("PhastFT p3-util", k), \
      csv(state . "_" . type) using 1:($2 / $1) linetype 4 title "memcpy", \
      "" using 1:($4 / $1) linetype 5 title "digitrev, AVX2", \
      "" using 1:($3 / $1) linetype 1 title "digitrev"
  }
  unset multiplot
}

set terminal svg size 900, 760 font "sans-serif,13" background "white"
set output svg("frames")
set xlabel "N, elements in each frame"
set xtics ("8" 8, "64" 64, "256" 256, "1024" 1024, "4096" 4096)
set xrange [7:4700]
set yrange [2e-10:1e-8]
set key top center vertical maxrows 2
set multiplot layout 2, 2
do for [state in "hot stored"] {
  set title "Complex frames in Octave, " . state
  plot csv("frames_" . state) using 1:3 linetype 3 title "X(idx, :)", \
    "" using 1:4 linetype 4 title "X + 0", \
    "" using 1:2 linetype 1 title "digitrev"
}
do for [state in "hot stored"] {
  set title "The library alone, " . state
  plot csv("frames_" . state . "_16") using 1:5 linetype 2 title "PhastFT", \
    "" using 1:4 linetype 3 title "p3-util", \
    "" using 1:2 linetype 4 title "memcpy", \
    "" using 1:3 linetype 1 title "digitrev"
}
unset multiplot

# One point on one page. The data blocks are the tables of `omegah plot --curve`, with their header lines and
# the particles typeset. Each result is a variable under its name in the output.
set multiplot layout 2, 2 margins 0.08, 0.97, 0.08, 0.90 spacing 0.15, 0.15
set label 1 (strlen(file) > 50 ? '…'.file[strlen(file) - 48 : *] : file) at screen 0.08, 0.975 noenhanced textcolor rgb '#555555'
long_range = exists('omega_h2_no_sommerfeld')
result = sprintf('Ωh² = %.4g', omega_h2)
if (exists('rel_error_total')) { result = result.sprintf(' ± %.2g', rel_error_total * omega_h2) }
if (exists('omega_h2_default')) { result = result.sprintf(' (%.4g by default)', omega_h2_default) }
if (long_range && !exists('omega_h2_default')) {
    effects = exists('omega_h2_no_bound_states') ? 'long-range forces' : 'Sommerfeld'
    result = result.sprintf(' (%.4g without %s)', omega_h2_no_sommerfeld, effects)
}
set label 2 sprintf('%s,   x_f = %.1f,   LSP %s at %.5g GeV', result, x_f, lsp, lsp_mass) \
    at screen 0.97, 0.975 right

# Masses. A state coannihilates if it makes up more than this share of all sparticles at freeze-out.
notable = 0.001
share(n) = valid(4) ? column(4) : -1
stats $spectrum skip 1 using 3 nooutput
set title 'Spectrum'
set ylabel 'mass [GeV]'
set xrange [-1 : STATS_records]
if (STATS_max > 30 * STATS_min) { set logscale y; set yrange [STATS_min / 2 : STATS_max * 10] } \
else { set yrange [0 : STATS_max * 1.4] }
set xtics 1 format '' scale 0
do for [i = 2 : |$spectrum|] { # in two rows, to make room
    set label word($spectrum[i], 1) at i - 2, graph 0 center offset 0, i % 2 ? -2.3 : -0.9
    set arrow from i - 2, graph 0 to i - 2, graph (i % 2 ? -0.1 : -0.02) nohead linecolor rgb pale
}
set grid xtics ytics linecolor rgb '#eeeeee' linetype 1
set key top left
plot $spectrum skip 1 using 0 : 3 with points pointtype 7 pointsize 0.7 * point_scale linecolor rgb grey title 'Higgs bosons', \
     '' skip 1 using 0 : (share(0) >= 0 ? $3 : NaN) with points pointtype 7 pointsize 0.7 * point_scale linecolor rgb blue title 'sparticles', \
     '' skip 1 using 0 : (share(0) > notable ? $3 : NaN) with points pointtype 7 pointsize 1.1 * point_scale linecolor rgb orange \
         title 'in the plasma at freeze-out (> 0.1%)'
unset label
unset logscale
unset grid
unset arrow
set xtics autofreq format '% h' scale 1

# The Boltzmann equation.
stats [*:*] [*:*] $abundance skip 1 using 1 : 2 nooutput
set title 'Freeze-out'
set xlabel 'x = m / T'
set ylabel 'Y = n / s'
set logscale xy
set format y '10^{%T}'
set xrange [STATS_min_x : STATS_max_x]
set yrange [STATS_min_y / 30 : STATS_max_y > 1e5 * STATS_min_y ? 1e5 * STATS_min_y : 3 * STATS_max_y]
set key top right
set arrow 1 from x_f, graph 0 to x_f, graph 1 nohead dashtype 3 linecolor rgb grey
set label 1 'x_f' at x_f, graph 0.95 offset 0.5, 0 textcolor rgb '#555555'
plot $abundance skip 1 using 1 : 3 with lines linewidth 2 dashtype 2 linecolor rgb grey title 'equilibrium', \
     '' skip 1 using 1 : 2 with lines linewidth 2 linecolor rgb blue title 'Y'
unset arrow
unset label
unset logscale

# The rate of two LSPs. Poles or thresholds that lie close together share a label.
stats [*:*] [*:*] $sigma_v skip 1 using 1 : 2 nooutput
top = STATS_max_y > 0 ? STATS_max_y : 1e-30
bottom = STATS_min_y > top * 1e-9 ? STATS_min_y : top * 1e-9
set title sprintf('Annihilation of %s, without coannihilation%s', lsp, long_range ? ' or Sommerfeld' : '')
set xlabel 'p_{cm} [GeV]'
set ylabel 'σv [cm^3/s]'
set logscale y
set xrange [0 : STATS_max_x]
set yrange [10**floor(log10(bottom)) : 10**ceil(log10(top) + 0.2 * log10(top / bottom) + 0.1)]
if (|$features| > 1) { set key top left } else { unset key }
tag = 0
do for [pole = 0 : 1] {
    labelled = -STATS_max_x
    do for [i = 2 : |$features|] {
        if ((word($features[i], 2) eq 'pole') != pole) { continue }
        p = real(word($features[i], 1))
        name = word($features[i], 3)
        set arrow from p, graph 0 to p, graph 1 nohead dashtype 3 - pole linecolor rgb (pole ? orange : grey) back
        if (p - labelled > 0.04 * STATS_max_x) { tag = tag + 1; labelled = p; names = name } \
        else { names = strlen(names) < 30 ? names.', '.name : names }
        set label tag names at labelled, graph (pole ? 0.98 : 0.02) rotate by 90 offset -1.2, 0
        if (pole) { set label tag right textcolor rgb orange } else { set label tag left textcolor rgb '#555555' }
    }
}
plot $sigma_v skip 1 using 1 : 2 with lines linewidth 2 linecolor rgb blue notitle, \
     keyentry with lines dashtype 2 linecolor rgb orange title 'pole', \
     keyentry with lines dashtype 3 linecolor rgb grey title 'threshold'
unset arrow
unset label
unset logscale

# The largest channels.
rows = GPVAL_TERM eq 'svg' ? 10 : 13 # its indices reach further
shown = |$channels| - 1 < rows ? |$channels| - 1 : rows
set title 'Channels'
set xlabel 'share of 1/Ω [%]'
unset ylabel
unset key
set format y ''
set ytics scale 0
if (shown > 0) {
    stats [*:*] [*:*] $channels skip 1 using 2 nooutput
    set xrange [0 : 115 * STATS_max]
    set yrange [(shown < 6 ? 6 : shown) - 0.3 : -0.7]
    set style fill solid noborder
    plot $channels skip 1 every ::::shown - 1 using (50 * $2) : 0 : (50 * $2) : (0.35) : yticlabels(1) \
             with boxxyerror linecolor rgb blue, \
         '' skip 1 every ::::shown - 1 using (100 * $2) : 0 : (sprintf('%.1f', 100 * $2)) with labels left offset 0.5, 0
}
unset multiplot

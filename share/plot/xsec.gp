# Cross sections: one data set of $data for each of `names`, in the columns of `omegah xsec`.
x_column = against_angle ? 3 : 2
y_column = differential ? 4 : 5
set xlabel against_angle ? 'cos θ' : 'p_{cm} [GeV]'
set ylabel differential ? 'dσ/dcos θ [pb]' : 'σ [pb]'
if (against_angle) { set title sprintf('p_{cm} = %g GeV', momentum) }
if (!against_angle && differential) { set title sprintf('cos θ = %g', cos_max) }
if (!differential && cos_max - cos_min < 2) { set title sprintf('%g < cos θ < %g', cos_min, cos_max) }

stats $data using y_column nooutput
if (curves > 1 && STATS_max > 0) {
    set logscale y
    set format y '10^{%T}'
    set yrange [STATS_max * 1e-7 < * : *]
} else {
    set yrange [0 : STATS_max > 0 ? 1.1 * STATS_max : 1]
}
if (log_momentum && !against_angle) { set logscale x }
set autoscale xfix
set grid linecolor rgb pale linetype 1
set key outside right top spacing 1.3 samplen 4
dashes(i) = (i - 1) / 8 % 5 + 1 # there are eight colours
plot for [i = 1 : curves] $data index i - 1 using x_column : y_column \
     with lines linewidth 2 dashtype dashes(i) linecolor rgb word(line_colours, (i - 1) % 8 + 1) title word(names, i)

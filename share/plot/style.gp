# What all of omegah's pictures share. omegah sets the terminal, and `observed`, `error` and `sigmas` for the
# Planck band.
set datafile separator tab
set border linecolor rgb '#555555'
set tics nomirror textcolor rgb '#333333'
set key samplen 2 reverse Left
blue = '#0072b2'
orange = '#d55e00'
green = '#009e73'
grey = '#999999'
pale = '#dddddd'
sand = '#c8b08c'
# Lines, after Okabe and Ito's palette for the colour-blind.
line_colours = blue.' '.orange.' '.green.' #cc79a7 #e69f00 #56b4e9 #000000 '.grey
point_scale = GPVAL_TERM eq 'svg' ? 0.55 : 1 # its points come out larger
planck = sprintf('Planck: %.4f ± %.4f (%gσ)', observed, sigmas * error, sigmas)

# The command that marks a logarithmic axis. gnuplot labels only powers of ten, of which a short one has too few.
tic(x, labelled) = sprintf('"%s" %.10g %d, ', labelled ? gprintf('%h', x) : '', x, !labelled)
is_labelled(digit, ratio) = ratio < 5 || digit == 1 || digit == 2 || digit == 5 || (ratio < 12 && digit == 3)
tics_from(power, digit, low, high) = digit * 10.0**power > high ? '' : \
    tic(digit * 10.0**power, is_labelled(digit, high / low)).tics_from(power + digit / 9, digit % 9 + 1, low, high)
even_tics(x, step, high) = x > high ? '' : tic(x, 1).even_tics(x + step, step, high)
step_for(width) = 10.0**floor(log10(width / 2.5)) * (width / 10.0**floor(log10(width / 2.5)) > 10 ? 2 : 1)
short_tics(low, high) = high / low < 3 ? \
    even_tics(step_for(high - low) * ceil(low / step_for(high - low)), step_for(high - low), high) : \
    tics_from(floor(log10(low)), 1, low, high)
without_comma(list) = list[1 : strlen(list) - 2]
log_tics(axis, low, high) = high / low < 500 ? sprintf('set %stics (%s)', axis, without_comma(short_tics(low, high))) : \
    sprintf('set format %s "%s"', axis, low > 5e-4 && high < 5e4 ? '%g' : '10^{%T}')

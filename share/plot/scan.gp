# A scan. omegah sets these above:
#   x_, y_, z_ (the colour)   name, name_typeset, low, high, log and is_omega for each axis
#   $shade_1 to `shades`      the points of one shade: x, y, z, and in a `grid` the cell's four edges. Each has a
#                             role_N, and a name_N if it stands for a text in the colour's column
#   $band                     the Planck band: pieces of its two edges in a `grid`, and else the points within it
#   $strip_1 to `strips`      pieces of solved strips. If `solved`, the shaded points are those of the first
#   $limit_1 to `limits`      limits of direct detection, and $fog if `has_fog`
named_colours = '#77aadd #ee8866 #eedd88 #aa4499 #99ddff #ffaabb #332288 #882255'
strip_colours = green.' '.orange.' '.blue.' #cc79a7 #e69f00 #000000'
colour_no_spectrum = pale;     title_no_spectrum = 'no spectrum'
colour_charged = sand;         title_charged = 'charged or coloured LSP'
colour_no_value = grey;        title_no_value = 'no value'
colour_value = blue;           title_value = 'neutral LSP'
colour_others = '#8a7b94';     title_others = verdict ? 'other combinations' : 'others'
colour_not_judged = '#444444'; title_not_judged = 'not fully judged'
colour_allowed = '#117733';    title_allowed = 'allowed (no LHC search)'

min(a, b) = a < b ? a : b
max(a, b) = a > b ? a : b
numbered(stem, i) = value(sprintf('%s_%d', stem, i))

# Users' text is named by its variable, never pasted into a command, and is not read as markup.
label_of(variable) = variable.(value(variable.'_typeset') ? ' enhanced' : ' noenhanced')

# A grid fills the frame. Otherwise the frame takes in the strips, the Planck band and the limits too.
do for [i = 1 : grid ? 0 : strips] {
    evaluate sprintf('stats $strip_%d using 1 : 2 nooutput', i)
    if (!x_log || STATS_min_x > 0) { x_low = min(x_low, STATS_min_x) }
    if (!y_log || STATS_min_y > 0) { y_low = min(y_low, STATS_min_y) }
    x_high = max(x_high, STATS_max_x); y_high = max(y_high, STATS_max_y)
}
if (y_is_omega) { y_low = min(y_low, observed / 1.3); y_high = max(y_high, observed * 1.3) }
if (limits > 0) {
    x_low = x_low / 1.5; x_high = x_high * 1.5
    do for [i = 1 : |$limit_1|] {
        mass = real(word($limit_1[i], 1)); limit = real(word($limit_1[i], 2))
        if (mass < x_low || mass > x_high) { continue }
        y_low = min(y_low, limit / (has_fog ? 30 : 3)); y_high = max(y_high, 3 * limit)
    }
}
if (z_is_omega && z_log) {
    z_low = observed / 100; z_high = observed * 100
    set palette defined (0 '#2166ac', 1 '#92c5de', 2 '#f7f7f7', 3 '#f4a582', 4 '#b2182b')
} else {
    set palette defined (0 '#e0ecf4', 1 '#9ebcda', 2 '#8c6bb1', 3 '#810f7c', 4 '#3b0040')
}

do for [n = 1 : 3] {
    letter = word('x y z', n); axis = word('x y cb', n)
    low = value(letter.'_low'); high = value(letter.'_high'); logarithmic = value(letter.'_log')
    margin = grid || n == 3 ? 0 : 0.03
    if (logarithmic) { room = high > low ? (high / low)**margin : 2; low = low / room; high = high * room } \
    else { room = high > low ? (high - low) * margin : low != 0 ? abs(low) / 10 : 1; low = low - room; high = high + room }
    evaluate sprintf('set %srange [%.10e : %.10e]', axis, low, high)
    if (logarithmic) { evaluate 'set logscale '.axis; evaluate log_tics(axis, low, high) }
    if (n == 2) { y_bottom = low }
}
evaluate 'set xlabel '.label_of('x_name').'; set ylabel '.label_of('y_name')
if (by_number) { # gnuplot leaves no room for long numbers on the colour's scale, and would drop its label
    set rmargin at screen (z_log && z_high > 500 * z_low ? (z_is_omega ? 0.84 : 0.81) : 0.76)
    evaluate 'set label '.label_of('z_name').' at screen 0.972, graph 0.5 center rotate by 90'
}
set tics out
if (verdict) { set key outside right top spacing 1.25 } else { set key above width (by_number && strips == 0 ? -3 : 0) spacing 1.15 }
if (!grid) { set grid linecolor rgb '#eeeeee' linetype 1 }
set style fill solid border
if (y_is_omega) {
    set object rectangle from graph 0, first observed - sigmas * error to graph 1, first observed + sigmas * error \
        fillcolor rgb green fillstyle solid border linecolor rgb green
}

# The layers from the bottom up, and their entries in the key.
layers = ''; entries = ''
if (has_fog) {
    layers = '$fog using 1 : 2 : (y_bottom) with filledcurves above linecolor rgb "#f5edc8" notitle, '
    entries = 'keyentry with boxes linecolor rgb "#f5edc8" title "neutrino fog in xenon", '
}
lines = ''
do for [i = 1 : strips] {
    if (!solved) { lines = lines.sprintf('$strip_%d with lines linewidth 6 linecolor rgb "white" notitle, ', i) }
    lines = lines.sprintf('$strip_%d with linespoints linewidth 3 pointtype 7 pointsize 0.4 * point_scale ', i). \
            sprintf('linecolor rgb word(strip_colours, %d) %s, ', i, \
                    solved && strips == 1 ? 'notitle' : sprintf('title strip_name_%d noenhanced', i))
}
if (solved) { layers = layers.lines }
named = 0
do for [i = 1 : shades] {
    role = numbered('role', i)
    if (solved && role eq 'value' && !by_number) { continue }
    named = named + (role eq 'named')
    graded = role eq 'value' && by_number
    paint = graded ? 'palette' : role eq 'named' ? sprintf('rgb word(named_colours, %d)', named) : 'rgb colour_'.role
    fill = role eq 'not_judged' ? ' fillstyle pattern 1 noborder' : ''
    size = (solved ? 1.2 : 0.7) * point_scale
    dot = sprintf('with points pointtype %d pointsize ', role eq 'charged' || role eq 'not_judged' ? 2 : 7)
    # The middle of the palette for Omega h^2 is white, so its dots get a rim.
    if (graded && !grid) { layers = layers.sprintf('$shade_%d %s%g linecolor rgb grey notitle, ', i, dot, size + 0.15) }
    layers = layers.sprintf('$shade_%d using 1 : 2%s%s %s linecolor %s notitle, ', i, grid ? ' : 4 : 5 : 6 : 7' : '', \
                            graded ? ' : 3' : '', grid ? 'with boxxyerror'.fill : dot.sprintf('%g', size), paint)
    if (graded) { continue }
    if (verdict && role eq 'named' && named == 1) {
        entries = entries.'keyentry with dots linecolor rgb "white" title "Excluded by:", '
    }
    entry = sprintf('keyentry %s linecolor %s title %s, ', grid ? 'with boxes'.fill : dot.'1.2 * point_scale', paint, \
                    role eq 'named' ? label_of(sprintf('name_%d', i)) : 'title_'.role)
    entries = role eq 'allowed' || role eq 'not_judged' ? entry.entries : entries.entry
}
if (|$band| > 0 && grid) {
    if (!z_is_omega) { layers = layers.'$band with lines linewidth 4 linecolor rgb "white" notitle, ' }
    layers = layers.'$band with lines linewidth 1.5 linecolor rgb "black" notitle, '
    entries = 'keyentry with lines linewidth 3 linecolor rgb "black" title planck, '.entries
}
if (|$band| > 0 && !grid) {
    ring = 'with points pointtype 6 pointsize 1.5 * point_scale linewidth 1.5 linecolor rgb "black"'
    layers = layers.'$band '.ring.' notitle, '
    entries = 'keyentry '.ring.' title planck, '.entries
}
if (y_is_omega) { entries = 'keyentry with lines linewidth 4 linecolor rgb green title planck, '.entries }
if (!solved) { layers = layers.lines }
do for [i = 1 : limits] {
    layers = layers.sprintf('$limit_%d with lines linewidth 2.5 dashtype %s linecolor rgb "black" title limit_name_%d, ', \
                            i, i == 1 ? '1' : '(4, 4)', i)
}
evaluate 'plot '.without_comma(layers.entries)

#!/bin/sh
# Draws the stop and gluino strips of a pure bino, as SVG on standard output: the splitting that gives
# Omega h^2 = 0.12, against the bino's mass. Needs omegah (or $OMEGAH), awk and gnuplot, and takes about a minute.
set -eu
spectrum=$(dirname "$0")/pure-wino.slha
stop=1000006
gluino=1000021

# Prints Omega h^2 for a bino of mass $1 and $partner $2 GeV above it, with the options in $effects. The settings turn
# the example's wino into a bino, make the lighter stop right-handed, and put the light squarks at five times the
# bino's mass, where they keep a gluino in equilibrium with it.
omega() {
    settings=$(awk -v mass="$1" -v splitting="$2" -v partner="$partner" 'BEGIN {
        print "NMIX.1.1=1 NMIX.1.2=0 NMIX.2.1=0 NMIX.2.2=1 MSOFT.2=1e6 MASS.1000024=1e6"
        print "STOPMIX.1.1=0 STOPMIX.1.2=1 STOPMIX.2.1=-1 STOPMIX.2.2=0 AU.3.3=1e5"
        printf "MSOFT.1=%f MASS.1000022=%f MASS.%d=%f\n", mass, mass, partner, mass + splitting
        for (i = 1; i <= 4; i++)
            printf "MASS.100000%d=%f MASS.200000%d=%f\n", i, 5 * mass, i, 5 * mass
    }' | sed 's/[^ ][^ ]*/--set &/g')
    # shellcheck disable=SC2086 # both lists are to be split into words
    "${OMEGAH:-omegah}" "$spectrum" --quiet --only relic $effects $settings | awk '$4 == "omega_h2:" { print $2 }'
}

# Prints the x between $1 and $2 at which the rest of the command line, given x, prints 0.12. That rises with x.
solve() {
    low=$1 high=$2
    shift 2
    for _ in 1 2 3 4 5 6 7 8 9 10 11 12; do
        x=$(awk "BEGIN { print sqrt($low * $high) }")
        value=$("$@" "$x")
        [ -n "$value" ]
        if awk "BEGIN { exit !($value > 0.12) }"; then high=$x; else low=$x; fi
    done
    echo "$x"
}

omega_at_end() {
    omega "$1" 1
}

# The strip is followed from 400 GeV to where its splitting is 1 GeV.
strip() {
    partner=$1 effects=$2
    end=$(solve 1000 60000 omega_at_end)
    masses=$(awk "BEGIN { for (i = 24; i > 0; i--) print $end * (400 / $end) ^ ((i / 24) ^ 1.3) }")
    for mass in $masses; do
        splitting=$(solve 0.5 400 omega "$mass")
        echo "$mass $splitting"
    done
    printf '%s 1\n\n\n' "$end"
}

table=$(
    for partner in $stop $gluino; do
        strip "$partner" ""
        strip "$partner" --sommerfeld
        strip "$partner" "--sommerfeld --bound-states"
    done
)

gnuplot <<END
\$strips << TABLE
$table
TABLE
set terminal svg size 900,430 font 'sans,14' background 'white'
set multiplot layout 1,2
set border 3 linecolor rgb '#555555'
set tics nomirror textcolor rgb '#333333'
set logscale x
set xtics (0.5, 1, 2, 5, 10, 20)
set xlabel 'Bino mass (TeV)'
set style line 1 lw 2 dt 2 lc rgb '#d55e00'
set style line 2 lw 2 dt 4 lc rgb '#009e73'
set style line 3 lw 2 lc rgb '#0072b2'
set style line 4 lw 2 pt 9 ps 0.9 lc rgb '#333333'
set key top right Left reverse samplen 2 font ',12'
set title 'Right-handed stop'
set ylabel 'Splitting (GeV)'
plot [0.4:8][0:70] \$strips index 0 using (\$1/1000):2 with lines ls 1 title 'tree level', \\
    \$strips index 1 using (\$1/1000):2 with lines ls 2 title 'Sommerfeld effect', \\
    \$strips index 2 using (\$1/1000):2 with lines ls 3 title 'and bound states', \\
    '+' every ::0::1 using (\$0 > 0 ? 3.3 : 2.5):(1.2) with points ls 4 title 'published ends'
set title 'Gluino'
unset key
plot [0.4:40][0:300] \$strips index 3 using (\$1/1000):2 with lines ls 1, \\
    \$strips index 4 using (\$1/1000):2 with lines ls 2, \\
    \$strips index 5 using (\$1/1000):2 with lines ls 3, \\
    '+' every ::0::0 using (8):(5) with points ls 4
unset multiplot
END

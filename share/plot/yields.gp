# Yields: $data has the columns of `omegah yields`, under their header. E dN/dE has the area of the number.
set title sprintf('One annihilation of two LSPs of %.4g GeV', lsp_mass)
set xlabel 'kinetic energy E [GeV]'
set ylabel 'E dN/dE'
set logscale xy
set format xy '10^{%T}'
set xrange [lsp_mass * 1e-6 : lsp_mass * 1.5]
set yrange [1e-4 : *]
set grid linecolor rgb pale linetype 1
set key outside right top spacing 1.3
symbol(name) = name eq 'photons' ? 'γ' : name eq 'positrons' ? 'e^+' : name eq 'neutrinos_e' ? 'ν_e' : \
               name eq 'neutrinos_mu' ? 'ν_μ' : name eq 'neutrinos_tau' ? 'ν_τ' : name eq 'dn_de' ? '' : \
               name eq 'antiprotons' ? 'p̄' : name eq 'antideuterons' ? 'd̄' : name
plot for [i = 3 : columns] $data every ::1 using 1 : ($1 * column(i)) with lines linewidth 2 \
     linecolor rgb word(line_colours, (i - 3) % 8 + 1) title symbol(word($data[1], i))

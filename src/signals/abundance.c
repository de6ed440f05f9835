#include "signals/abundance.h"

#include <math.h>

const measurement observed_omega_h2 = {0.1200, 0.0012, "Planck 2018, arXiv:1807.06209"};

double dark_matter_fraction(double omega_h2)
{
    return omega_h2 / observed_omega_h2.value;
}

double rescaled_signal(signal_kind kind, double signal, double omega_h2)
{
    const double fraction = dark_matter_fraction(omega_h2), share = fraction > 1 ? 1 : fraction;
    return signal * (kind == SIGNAL_SIGMA_V ? share * share : share);
}

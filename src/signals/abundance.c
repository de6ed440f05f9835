#include "signals/abundance.h"

#include <math.h>

abundance abundance_of(double omega_h2)
{
    const double fraction = omega_h2 / observed_omega_h2.value, share = fmin(fraction, 1);
    return (abundance){.fraction = fraction, .scattering = share, .annihilation = share * share};
}

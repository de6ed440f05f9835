#include "signals/exclusion.h"

#include <math.h>

const char *signal_name(signal_kind kind)
{
    static const char *const names[SIGNAL_COUNT] = {
        [SIGNAL_SI_P] = "sigma_si_p", [SIGNAL_SI_N] = "sigma_si_n", [SIGNAL_SD_P] = "sigma_sd_p",
        [SIGNAL_SD_N] = "sigma_sd_n", [SIGNAL_SIGMA_V] = "sigma_v", [SIGNAL_SI_XENON] = "sigma_si_xe"};
    return names[kind];
}

bool exclusion_limit(const exclusion_curve *curve, double mass, double *limit)
{
    const curve_point *low = curve->point, *high = low + curve->count - 1;
    if (!(mass >= low->mass && mass <= high->mass))
        return false;
    while (high - low > 1) {
        const curve_point *middle = low + (high - low) / 2;
        if (middle->mass <= mass)
            low = middle;
        else
            high = middle;
    }
    const double along = mass > low->mass ? log(mass / low->mass) / log(high->mass / low->mass) : 0;
    *limit = low->limit * pow(high->limit / low->limit, along);
    return true;
}

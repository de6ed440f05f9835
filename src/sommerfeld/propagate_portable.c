/* The radial propagation for any processor. */
#include "amplitudes/kernels/two_lanes.h"

#include "sommerfeld/propagate_body.h"

void propagate_portable(const propagation *p)
{
    propagate(p);
}

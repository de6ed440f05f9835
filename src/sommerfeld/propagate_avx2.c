/* The radial propagation for AVX2. */
#include "sommerfeld/propagate.h"

#ifdef __x86_64__
enum { LANES = 4 };
typedef double vec __attribute__((vector_size(LANES * sizeof(double))));
#define KERNEL_FUNCTION __attribute__((target("avx2"))) static

#include "sommerfeld/propagate_body.h"

void propagate_avx2(const propagation *p)
{
    propagate(p);
}
#endif

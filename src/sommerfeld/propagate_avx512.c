/* The radial propagation for AVX-512. */
#include "sommerfeld/propagate.h"

#ifdef __x86_64__
enum { LANES = 8 };
typedef double vec __attribute__((vector_size(LANES * sizeof(double))));
#define KERNEL_FUNCTION __attribute__((target("avx512f"))) static

#include "sommerfeld/propagate_body.h"

void propagate_avx512(const propagation *p)
{
    propagate(p);
}
#endif

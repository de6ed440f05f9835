/* A short mark by which to tell that numbers have changed. It is no guard against forgery. */
#ifndef OMEGAH_BASE_DIGEST_H
#define OMEGAH_BASE_DIGEST_H

#include <stdint.h>
#include <string.h>

#define DIGEST_START UINT64_C(0xcbf29ce484222325)

/* The hash FNV-1a, carried on over the bytes of one more number. */
static inline uint64_t digest_with(uint64_t digest, double number)
{
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    for (int shift = 0; shift < 64; shift += 8)
        digest = (digest ^ (bits >> shift & 0xff)) * UINT64_C(0x100000001b3);
    return digest;
}

#endif

/* Chooses the kernels for this processor. amplitudes_kernels checks that all give the same bits. */
#include "amplitudes/generator/kernel_layout.h"
#include "amplitudes/kernels/entry.h"
#include "amplitudes/kernels/kernels.h"

#include <stddef.h>

instruction_set best_instruction_set(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return __builtin_cpu_supports("avx512f") ? ISA_AVX512 : ISA_AVX2;
#endif
    return ISA_PORTABLE;
}

void squared_amplitudes(instruction_set isa, const reaction *r, int count, const double *sqrt_s,
                        const double *cos_theta, double *squared)
{
    kernel_entry *evaluate = evaluate_portable;
#ifdef __x86_64__
    if (isa != ISA_PORTABLE)
        evaluate = isa == ISA_AVX512 ? evaluate_avx512 : evaluate_avx2;
#else
    (void)isa;
#endif
    evaluate(r, count, sqrt_s, cos_theta, squared, NULL);
}

int helicity_amplitudes(const reaction *r, double sqrt_s, double cos_theta,
                        double complex amplitude[COLOUR_ROWS_MAX][HELICITIES_MAX])
{
    double parts[COLOUR_ROWS_MAX * 2 * HELICITIES_MAX] = {0}, squared;
    evaluate_portable(r, 1, &sqrt_s, &cos_theta, &squared, parts);

    const int helicities = kernel_layouts[r->kernel].helicities;
    for (int h = 0; h < helicities; h++) {
        /* A kernel's spinor of negative mass is gamma_5 u for helicity +, and -gamma_5 u for helicity -. */
        double complex phase = 1;
        for (int i = 0, stride = helicities; i < 2 && r->spin[i] != SPIN_NONE; i++) {
            stride /= r->spin[i] + 1;
            if (r->mass[i] < 0)
                phase *= h / stride % 2 ? -I : I;
        }
        for (int row = 0; row < r->colour->rows; row++)
            amplitude[row][h] =
                phase * (parts[2 * row * helicities + h] + I * parts[(2 * row + 1) * helicities + h]);
    }
    return helicities;
}

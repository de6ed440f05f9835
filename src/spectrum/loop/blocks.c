/* The entries are written without printf, which would take a tenth of the time of a whole spectrum.
 * spectrum_loop_blocks checks that they are the same to the last digit. */
#include "spectrum/loop/blocks.h"

#include "base/constants.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* Fifteen digits keep the tiny tree-level gap between a pure wino or higgsino and its chargino. */
enum { DECIMALS = 14 };

/* All that a double holds exactly. */
static const double power_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                      1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* The correctly rounded digits of `size` as one integer, and the exponent of the first. False if the size is
 * beyond the table of powers. */
static bool find_digits(double size, uint64_t *digits, int *exponent)
{
    *digits = 0;
    *exponent = 0;
    if (size == 0)
        return true;
    for (int shift = 0; shift < COUNT_OF(power_of_ten); shift++) {
        const double scaled = size * power_of_ten[shift];
        if (scaled < power_of_ten[DECIMALS])
            continue;
        if (!(scaled < power_of_ten[DECIMALS + 1] - 1))
            return false;
        *digits = (uint64_t)scaled;
        /* fma gives the rounding error of the product. A tie goes to the even neighbour. */
        const double beyond_half = (scaled - (double)*digits - 0.5) + fma(size, power_of_ten[shift], -scaled);
        *digits += beyond_half > 0 || (beyond_half == 0 && *digits % 2);
        *exponent = DECIMALS - shift;
        return true;
    }
    return false;
}

/* Overwrites the characters before `end` with the last `count` digits. */
static void put_digits(uint64_t digits, int count, char *end)
{
    for (; count > 0; count--, digits /= 10)
        *--end = (char)('0' + digits % 10);
}

/* As "  % .14E", but -0 is written as 0. */
static void write_real(double value, text *out)
{
    uint64_t digits;
    int exponent;
    if (!find_digits(fabs(value), &digits, &exponent)) {
        text_printf(out, "  % .*E", DECIMALS, value);
        return;
    }
    char field[] = "   0.00000000000000E+00";
    char *const point = strchr(field, '.'), *const mark = point + 1 + DECIMALS;
    point[-2] = value < 0 ? '-' : ' ';
    put_digits(digits / (uint64_t)power_of_ten[DECIMALS], 1, point);
    put_digits(digits, DECIMALS, mark);
    mark[1] = exponent < 0 ? '-' : '+';
    put_digits((uint64_t)(exponent < 0 ? -exponent : exponent), 2, mark + 4);
    text_append(out, field, sizeof field - 1);
}

/* As " %*d", for an index that is not negative. */
static void write_index(int index, int width, text *out)
{
    char field[] = "           ";
    char *const end = field + sizeof field - 1;
    int count = 1;
    for (int rest = index / 10; rest > 0; rest /= 10)
        count++;
    put_digits((uint64_t)index, count, end);
    const int length = 1 + (count > width ? count : width);
    text_append(out, end - length, (size_t)length);
}

static void end_line(const char *comment, text *out)
{
    if (comment[0]) {
        text_puts(out, "   # ");
        text_puts(out, comment);
    }
    text_puts(out, "\n");
}

static void end_entry(double value, const char *comment, text *out)
{
    write_real(value, out);
    end_line(comment, out);
}

void write_heading(const char *name, double scale, const char *comment, text *out)
{
    text_puts(out, "BLOCK ");
    text_puts(out, name);
    if (scale > 0)
        text_printf(out, " Q= %.8E", scale);
    end_line(comment, out);
}

void write_value(int index, double value, const char *comment, text *out)
{
    write_index(index, 9, out);
    end_entry(value, comment, out);
}

void write_cell(int i, int j, double value, const char *comment, text *out)
{
    write_index(i, 4, out);
    write_index(j, 4, out);
    end_entry(value, comment, out);
}

void write_masses(const mssm *m, text *out)
{
    write_heading("MASS", 0, "GeV", out);
    for (particle p = P_W; p < PARTICLE_COUNT; p++)
        write_value(particles[p].pdg, m->mass[p], particles[p].name, out);
}

static void write_mixing(const char *name, const char *comment, const double rows[2][2], text *out)
{
    write_heading(name, 0, comment, out);
    for (int i = 0; i < 4; i++)
        write_cell(i / 2 + 1, i % 2 + 1, rows[i / 2][i % 2], "", out);
}

void write_mixings(const mssm *m, text *out)
{
    write_heading("ALPHA", 0, "Higgs mixing", out);
    text_puts(out, "          ");
    end_entry(m->alpha, "alpha", out);
    write_heading("NMIX", 0, "neutralino mixing", out);
    for (int i = 0; i < 16; i++)
        write_cell(i / 4 + 1, i % 4 + 1, m->nmix[i / 4][i % 4], "", out);
    write_mixing("UMIX", "chargino mixing", m->umix, out);
    write_mixing("VMIX", "chargino mixing", m->vmix, out);
    write_mixing("STOPMIX", "stop mixing", m->stopmix, out);
    write_mixing("SBOTMIX", "sbottom mixing", m->sbotmix, out);
    write_mixing("STAUMIX", "stau mixing", m->staumix, out);
}

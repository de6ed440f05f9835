#include "amplitudes/algebra/poly.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void require(bool holds, const char *what)
{
    if (holds)
        return;
    fprintf(stderr, "amplitude generator: expected that %s\n", what);
    exit(EXIT_FAILURE);
}

void *allocate(size_t size)
{
    /* The generator runs for a moment and frees nothing. Blocks are chained, so leak checkers find them all.
     */
    enum { BLOCK = 1 << 24, ALIGNMENT = 16 };
    static char *block;
    static size_t used = BLOCK;
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    require(size <= BLOCK - ALIGNMENT, "an allocation fits a block");
    if (used + size > BLOCK) {
        char *fresh = calloc(1, BLOCK);
        if (!fresh)
            abort();
        memcpy(fresh, &block, sizeof block);
        block = fresh;
        used = ALIGNMENT;
    }
    used += size;
    return block + used - size;
}

static int compare_terms(const void *a, const void *b)
{
    return memcmp(&((const term *)a)->m, &((const term *)b)->m, sizeof(monomial));
}

/* Coefficients are of order one, so a sum below this is the rounding error of a cancellation. */
#define CANCELLED 1e-12

/* Sorts in place and collects like terms. */
static poly collect(term *terms, int count)
{
    qsort(terms, count, sizeof *terms, compare_terms);
    int kept = 0;
    for (int i = 0; i < count;) {
        term sum = terms[i++];
        while (i < count && compare_terms(&sum, &terms[i]) == 0)
            sum.coefficient += terms[i++].coefficient;
        if (fabs(sum.coefficient) > CANCELLED)
            terms[kept++] = sum;
    }
    return (poly){kept, terms};
}

poly poly_from_terms(const term *terms, int count)
{
    if (count == 0)
        return (poly){0};
    return collect(memcpy(allocate(count * sizeof *terms), terms, count * sizeof *terms), count);
}

poly number(double value)
{
    return poly_from_terms(&(term){.coefficient = value}, 1);
}

poly symbol(int index)
{
    return poly_from_terms(&(term){{.symbols = 1, .symbol = {(uint8_t)index}}, 1}, 1);
}

poly leg(int state, int chirality)
{
    return poly_from_terms(
        &(term){{.legs = 1, .state = {(uint8_t)state}, .chirality = {(uint8_t)chirality}}, 1}, 1);
}

poly add(poly a, poly b)
{
    if (a.count == 0 || b.count == 0)
        return a.count ? a : b;
    term *terms = allocate((a.count + b.count) * sizeof *terms);
    memcpy(terms, a.terms, a.count * sizeof *terms);
    memcpy(terms + a.count, b.terms, b.count * sizeof *terms);
    return collect(terms, a.count + b.count);
}

poly subtract(poly a, poly b)
{
    return add(a, scale(-1, b));
}

static monomial monomial_product(monomial a, const monomial *b)
{
    require(a.symbols + b->symbols <= POLY_SYMBOLS_MAX && a.legs + b->legs <= POLY_LEGS_MAX,
            "a monomial fits");
    for (int i = 0; i < b->symbols; i++) {
        int place = a.symbols++;
        for (; place > 0 && a.symbol[place - 1] > b->symbol[i]; place--)
            a.symbol[place] = a.symbol[place - 1];
        a.symbol[place] = b->symbol[i];
    }
    for (int i = 0; i < b->legs; i++, a.legs++) {
        a.state[a.legs] = b->state[i];
        a.chirality[a.legs] = b->chirality[i];
    }
    return a;
}

poly multiply(poly a, poly b)
{
    if (a.count == 0 || b.count == 0)
        return (poly){0};
    term *terms = allocate(sizeof *terms * a.count * b.count);
    for (int i = 0; i < a.count; i++)
        for (int j = 0; j < b.count; j++)
            terms[i * b.count + j] = (term){monomial_product(a.terms[i].m, &b.terms[j].m),
                                            a.terms[i].coefficient * b.terms[j].coefficient};
    return collect(terms, a.count * b.count);
}

poly scale(double factor, poly a)
{
    return a.count == 0 || factor == 1 ? a : multiply(number(factor), a);
}

poly poly_fold(poly (*operation)(poly, poly), const poly *operands, size_t count)
{
    poly result = operands[0];
    for (size_t i = 1; i < count; i++)
        result = operation(result, operands[i]);
    return result;
}

int monomial_power(const monomial *m, int index)
{
    int power = 0;
    for (int i = 0; i < m->symbols; i++)
        power += m->symbol[i] == index;
    return power;
}

void monomial_remove(monomial *m, int index)
{
    int place = 0;
    while (m->symbol[place] != index)
        place++;
    memmove(&m->symbol[place], &m->symbol[place + 1], --m->symbols - place);
    m->symbol[m->symbols] = 0;
}

double poly_value(poly a, const double *values)
{
    double sum = 0;
    for (int i = 0; i < a.count; i++) {
        double product = a.terms[i].coefficient;
        for (int k = 0; k < a.terms[i].m.symbols; k++)
            product *= values[a.terms[i].m.symbol[k]];
        sum += product;
    }
    return sum;
}

/* Polynomials with real coefficients, in commuting symbols and in fields that keep their order. They serve
 * both the Lagrangian (parameters and fields) and the kernels (kinematic variables alone). Values are
 * immutable. */
#ifndef OMEGAH_ALGEBRA_POLY_H
#define OMEGAH_ALGEBRA_POLY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { POLY_SYMBOLS_MAX = 22, POLY_LEGS_MAX = 4 };

typedef struct {
    uint8_t symbols, legs;
    uint8_t symbol[POLY_SYMBOLS_MAX]; /* ascending, repeated for a power; unused places are 0 */
    uint8_t state[POLY_LEGS_MAX], chirality[POLY_LEGS_MAX];
} monomial;

typedef struct {
    monomial m;
    double coefficient;
} term;

/* Terms are sorted and distinct. {0} is zero. */
typedef struct {
    int count;
    const term *terms;
} poly;

/* Zeroed memory that lives until the generator ends. */
void *allocate(size_t size);

/* Ends the build if the model or a table breaks an assumption. */
void require(bool holds, const char *what);

poly poly_from_terms(const term *terms, int count);
poly number(double value);
poly symbol(int index);
poly leg(int state, int chirality);

poly add(poly a, poly b);
poly subtract(poly a, poly b);
poly multiply(poly a, poly b);
poly scale(double factor, poly a);
poly poly_fold(poly (*operation)(poly, poly), const poly *operands, size_t count);

#define POLY_LIST(...) (const poly[]){__VA_ARGS__}, sizeof((const poly[]){__VA_ARGS__}) / sizeof(poly)
#define SUM(...) poly_fold(add, POLY_LIST(__VA_ARGS__))
#define PRODUCT(...) poly_fold(multiply, POLY_LIST(__VA_ARGS__))

int monomial_power(const monomial *m, int index);
void monomial_remove(monomial *m, int index);

/* With symbol i set to values[i]; fields count as 1. */
double poly_value(poly a, const double *values);

#endif

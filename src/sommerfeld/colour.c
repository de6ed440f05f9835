#include "sommerfeld/colour.h"

#include <stdlib.h>
#include <string.h>

#include "base/constants.h"

#define TRIPLET_CASIMIR (4.0 / 3)
#define OCTET_CASIMIR 3.0

static double casimir_of(int representation)
{
    return representation == 8 ? OCTET_CASIMIR : abs(representation) == 3 ? TRIPLET_CASIMIR : 0;
}

colour_product colour_product_of(int first, int second)
{
    const double a = casimir_of(first), b = casimir_of(second);
    if (a == 0 || b == 0)
        return (colour_product){{a, b}, 1, {{abs(first * second), a + b, first == second}}};
    if (first == 8 && second == 8)
        return (colour_product){{a, b}, 5, {{1, 0, 1}, {8, 3, 1}, {8, 3, -1}, {20, 6, -1}, {27, 8, 1}}};
    if (first == 8 || second == 8)
        return (colour_product){{a, b}, 3, {{3, 4.0 / 3, 0}, {6, 10.0 / 3, 0}, {15, 16.0 / 3, 0}}};
    if (first == second)
        return (colour_product){{a, b}, 2, {{3, 4.0 / 3, -1}, {6, 10.0 / 3, 1}}};
    return (colour_product){{a, b}, 2, {{1, 0, 0}, {8, 3, 0}}};
}

double colour_force(const colour_product *product, int multiplet)
{
    return (product->multiplet[multiplet].casimir - product->own_casimir[0] - product->own_casimir[1]) / 2;
}

/* By the projection theorem, T_1 acts within one multiplet as this factor times the total colour
 * T_1 + T_2. Only in the highest multiplet of a product can it have a further part. */
static double first_part(const colour_product *product, int i)
{
    const double casimir = product->multiplet[i].casimir;
    return casimir == 0 ? 0 : (product->own_casimir[0] + colour_force(product, i)) / casimir;
}

/* The total colour cannot change the multiplet, so between two of them D = T_1 = -T_2, which reverses the
 * symmetry under exchange. Two sum rules over the final multiplet then fix the weights:
 *
 *     T_1^a T_1^a = C_1,    T_1^a (T_1.T_2) T_1^a = (C_1 - C_octet/2) T_1.T_2.
 *
 * In ascending order, each multiplet has at most two partners whose weights are not yet known. */
static void weigh_higher_partners(const colour_product *product, int i,
                                  double weight[MULTIPLETS_MAX][MULTIPLETS_MAX])
{
    const colour_multiplet *own = &product->multiplet[i];
    const double within = own->casimir * square(first_part(product, i));
    double sum = own->dimension * (product->own_casimir[0] - within);
    double moment = (sum - own->dimension * OCTET_CASIMIR / 2) * colour_force(product, i);
    int unknown[MULTIPLETS_MAX], count = 0;
    for (int j = 0; j < product->count; j++)
        if (j < i) {
            sum -= weight[i][j];
            moment -= weight[i][j] * colour_force(product, j);
        } else if (j > i && own->symmetry * product->multiplet[j].symmetry <= 0) {
            unknown[count++] = j;
        }
    if (count == 2) {
        const double low = colour_force(product, unknown[0]), high = colour_force(product, unknown[1]);
        sum -= weight[i][unknown[1]] = weight[unknown[1]][i] = (moment - sum * low) / (high - low);
    }
    if (count > 0)
        weight[i][unknown[0]] = weight[unknown[0]][i] = sum;
}

void colour_dipole_weights(const colour_product *product, double share,
                           double weight[MULTIPLETS_MAX][MULTIPLETS_MAX])
{
    memset(weight, 0, MULTIPLETS_MAX * sizeof *weight);
    for (int i = 0; i < product->count; i++) {
        const colour_multiplet *own = &product->multiplet[i];
        weight[i][i] = own->dimension * own->casimir * square(first_part(product, i) - share);
        weigh_higher_partners(product, i, weight);
    }

    /* In the highest multiplet, the rest of T_1 is what the first sum rule leaves. */
    const int top = product->count - 1;
    const colour_multiplet *highest = &product->multiplet[top];
    double rest =
        highest->dimension * (product->own_casimir[0] - highest->casimir * square(first_part(product, top)));
    for (int j = 0; j < top; j++)
        rest -= weight[top][j];
    weight[top][top] += top > 0 ? rest : 0;
}

/* Common factors are pulled out, sums are split by their most frequent variable, and every intermediate
 * result is remembered up to a numerical factor. That also finds the amplitudes that parity makes equal. */
#include "amplitudes/generator/straight_line.h"
#include "amplitudes/algebra/tables.h"

#include <math.h>
#include <string.h>

enum { NODES_MAX = 1 << 16 };

/* A variable of the generated code. Its value has 1 as first coefficient. */
typedef struct {
    poly value;
    int name, shape; /* shape: its index + 1, or 0 */
} node;

struct straight_line {
    FILE *out;
    int nodes, shapes;
    node table[NODES_MAX]; /* open hashing */
};

straight_line *straight_line_open(FILE *out)
{
    straight_line *code = allocate(sizeof *code);
    code->out = out;
    return code;
}

static bool same(poly a, poly b)
{
    if (a.count != b.count)
        return false;
    for (int i = 0; i < a.count; i++)
        if (memcmp(&a.terms[i].m, &b.terms[i].m, sizeof(monomial)) != 0 ||
            fabs(a.terms[i].coefficient - b.terms[i].coefficient) > 1e-12)
            return false;
    return true;
}

static node *find(straight_line *code, poly value)
{
    uint32_t hash = 0;
    for (int i = 0; i < value.count; i++)
        for (int k = 0; k <= value.terms[i].m.symbols; k++)
            hash = hash * 31 + value.terms[i].m.symbol[k] + (value.terms[i].coefficient < 0) + 1;
    for (;; hash++) {
        node *n = &code->table[hash % NODES_MAX];
        if (n->value.count == 0 || same(n->value, value))
            return n;
    }
}

/* Splits a into the terms with a variable and those without; `divide` also takes it out of the former. */
static void split(poly a, int variable, bool divide, poly *with, poly *without)
{
    term *yes = allocate(a.count * sizeof *yes), *no = allocate(a.count * sizeof *no);
    int yeses = 0, noes = 0;
    for (int i = 0; i < a.count; i++) {
        if (monomial_power(&a.terms[i].m, variable) == 0) {
            no[noes++] = a.terms[i];
            continue;
        }
        yes[yeses] = a.terms[i];
        if (divide)
            monomial_remove(&yes[yeses].m, variable);
        yeses++;
    }
    *with = poly_from_terms(yes, yeses);
    *without = poly_from_terms(no, noes);
}

static int terms_with(poly a, int variable)
{
    int count = 0;
    for (int i = 0; i < a.count; i++)
        count += monomial_power(&a.terms[i].m, variable) > 0;
    return count;
}

/* Takes out of *rest the variables below `limit` that all its terms have, and returns their product. */
static poly common_factor(poly *rest, int limit)
{
    poly factor = number(1), none;
    for (int variable = 0; variable < limit; variable++)
        while (terms_with(*rest, variable) == rest->count) {
            split(*rest, variable, true, rest, &none);
            factor = multiply(factor, symbol(variable));
        }
    return factor;
}

static bool is_constant(poly a)
{
    return a.count == 1 && a.terms[0].m.symbols == 0;
}

/* Writes value = *a times *b with neither constant, if it can. The legs' normalisations come first: many
 * shapes differ in nothing else. */
static bool factorise(poly value, poly *a, poly *b)
{
    const int limits[] = {KIN_ENERGY, KIN_COS_HALF, KINEMATIC_COUNT};
    for (int i = 0; i < 3; i++) {
        *b = value;
        *a = common_factor(b, limits[i]);
        if (!is_constant(*a) && !is_constant(*b))
            return true;
    }
    if (value.count > 1)
        return false;
    const int first = value.terms[0].m.symbol[0];
    poly none;
    split(value, first, true, b, &none);
    *a = symbol(first);
    return true;
}

/* The polynomial is *factor times the variable returned. */
static node *compute(straight_line *code, poly value, double *factor)
{
    *factor = value.terms[0].coefficient;
    value = scale(1 / *factor, value);
    node *n = find(code, value);
    if (n->value.count)
        return n;

    char text[96];
    poly a, b;
    double x, y;
    if (is_constant(value)) {
        snprintf(text, sizeof text, "(vec){0} + 1");
    } else if (value.count == 1 && value.terms[0].m.symbols == 1) {
        snprintf(text, sizeof text, "k[%d]", value.terms[0].m.symbol[0]);
    } else if (factorise(value, &a, &b)) {
        const int left = compute(code, a, &x)->name, right = compute(code, b, &y)->name;
        require(fabs(x * y - 1) < 1e-12, "a factor keeps the order of terms");
        snprintf(text, sizeof text, "v%d * v%d", left, right);
    } else {
        int best = 0;
        for (int variable = 1; variable < KINEMATIC_COUNT; variable++)
            if (terms_with(value, variable) >= terms_with(value, best))
                best = variable;
        split(value, best, false, &a, &b);
        const bool a_leads = monomial_power(&value.terms[0].m, best) > 0;
        const int left = compute(code, a_leads ? a : b, &x)->name,
                  right = compute(code, a_leads ? b : a, &y)->name;
        if (fabs(fabs(y) - 1) < 1e-12)
            snprintf(text, sizeof text, "v%d %c v%d", left, y > 0 ? '+' : '-', right);
        else
            snprintf(text, sizeof text, "v%d + %.15g * v%d", left, y, right);
    }
    require(code->nodes < NODES_MAX / 2, "a kernel fits its table");
    n = find(code, value);
    *n = (node){value, code->nodes++, 0};
    fprintf(code->out, "    const vec v%d = %s;\n", n->name, text);
    return n;
}

int straight_line_shape(straight_line *code, poly value, double *factor)
{
    node *n = compute(code, value, factor);
    if (!n->shape) {
        fprintf(code->out, "    shape[%d] = v%d;\n", code->shapes, n->name);
        n->shape = ++code->shapes;
    }
    return n->shape - 1;
}

int straight_line_shape_count(const straight_line *code)
{
    return code->shapes;
}

/* Writes the vertices and their couplings.
 *
 * Couplings are compared by their values at two random points with orthogonal mixing matrices. That finds the
 * ones that vanish by orthogonality (a photon between two different stops), and the ones that are equal, of
 * which the shortest form is kept. */
#include "amplitudes/generator/write_vertices.h"
#include "amplitudes/model/model.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    poly form;
    double value[2];
    bool runs;
    int index; /* in the written table */
} coupling;

typedef struct {
    double sample[2][PARAMETER_COUNT];
    int count;
    coupling list[COUPLINGS_MAX];
} coupling_set;

typedef struct {
    uint64_t key;
    const coupling *coupling;
    int sign;
} vertex;

static bool runs_with_process(poly form)
{
    for (int i = 0; i < form.count; i++)
        for (int k = 0; k < form.terms[i].m.symbols; k++)
            if (parameter_runs_with_process(form.terms[i].m.symbol[k]))
                return true;
    return false;
}

/* Leaves v->coupling NULL for a coupling that vanishes. */
static void find_coupling(coupling_set *set, poly form, vertex *v)
{
    const double a = poly_value(form, set->sample[0]), b = poly_value(form, set->sample[1]);
    const double tolerance = 1e-12;
    if (fabs(a) + fabs(b) < tolerance)
        return;
    v->sign = a > 0 ? 1 : -1;
    const coupling fresh = {scale(v->sign, form), {v->sign * a, v->sign * b}, runs_with_process(form), 0};
    coupling *c = set->list;
    while (c < set->list + set->count &&
           fabs(c->value[0] - fresh.value[0]) + fabs(c->value[1] - fresh.value[1]) > tolerance)
        c++;
    if (c == set->list + set->count) {
        require(++set->count < COUPLINGS_MAX, "the couplings fit COUPLINGS_MAX");
        *c = fresh;
    } else if (form.count < c->form.count) {
        *c = fresh;
    }
    v->coupling = c;
}

static void write_monomials(FILE *out, poly form)
{
    for (int i = 0; i < form.count; i++) {
        const term *t = &form.terms[i];
        require(t->m.symbols <= MONOMIAL_FACTORS, "a coupling's monomial fits MONOMIAL_FACTORS");
        fprintf(out, "{%.17g, {", t->coefficient);
        for (int k = 0; k < MONOMIAL_FACTORS; k++)
            fprintf(out, "%d,", k < t->m.symbols ? t->m.symbol[k] : PAR_ONE);
        fputs("}},\n", out);
    }
}

static void write_couplings(FILE *out, coupling_set *set)
{
    int first[COUPLINGS_MAX + 1] = {0}, written = 1, running = 0;
    fputs("const coupling_monomial coupling_monomials[] = {\n", out);
    for (int runs = 1; runs >= 0; runs--) {
        for (coupling *c = set->list; c < set->list + set->count; c++) {
            if (c->runs != runs)
                continue;
            write_monomials(out, c->form);
            c->index = written++;
            first[written] = first[written - 1] + c->form.count;
        }
        if (runs)
            running = written;
    }
    require(first[written] <= UINT16_MAX, "the monomials have 16-bit offsets");
    fprintf(out, "};\nconst int running_coupling_count = %d;\nconst uint16_t coupling_first[] = {\n",
            running);
    for (int i = 0; i <= written; i++)
        fprintf(out, "%d,\n", first[i]);
    fputs("};\n", out);
}

static int signed_index(const vertex *v)
{
    return v->sign * v->coupling->index;
}

static void write_cubic(FILE *out, const vertex *v, const vertex *end)
{
    int *count = allocate(sizeof *count * STATE_COUNT * STATE_COUNT);
    fputs("const vertex_entry vertex_table[] = {\n", out);
    while (v < end) {
        const uint64_t key = v->key;
        int index[2] = {0};
        for (; v < end && v->key >> 32 == key >> 32; v++)
            index[key_byte(v->key, 3)] = signed_index(v);
        fprintf(out, "{%d, {%d, %d}},\n", key_byte(key, 2), index[LEFT], index[RIGHT]);
        count[key_byte(key, 0) * STATE_COUNT + key_byte(key, 1)]++;
    }
    fputs("};\nconst uint16_t vertex_first[] = {0,\n", out);
    for (int pair = 0, total = 0; pair < STATE_COUNT * STATE_COUNT; pair++)
        fprintf(out, "%d,%s", total += count[pair], pair % 20 == 19 ? "\n" : "");
    fputs("};\n", out);
}

static void write_quartic(FILE *out, const vertex *v, const vertex *end)
{
    fprintf(out, "const int contact_count = %d;\nconst contact_entry contact_table[] = {\n", (int)(end - v));
    for (; v < end; v++)
        fprintf(out, "{0x%08x, %d, %d, %d, %d},\n", (unsigned)(v->key >> 24 & 0xffffffff), signed_index(v),
                key_byte(v->key, 4), key_byte(v->key, 5), key_byte(v->key, 6));
    fputs("};\n", out);
}

void write_vertices(FILE *out, lagrangian *l)
{
    coupling_set *set = allocate(sizeof *set);
    sample_parameters(1, set->sample[0]);
    sample_parameters(2, set->sample[1]);

    sort_shares(l);
    vertex *vertices = allocate(l->count * sizeof *vertices);
    int count = 0, cubic = 0;
    for (int next = 0; next < l->count;) {
        vertex v = {.key = l->shares[next].key};
        find_coupling(set, next_vertex(l, &next), &v);
        if (!v.coupling)
            continue;
        vertices[count++] = v;
        cubic += !(v.key & CONTACT_BIT);
    }
    write_couplings(out, set);
    write_cubic(out, vertices, vertices + cubic);
    write_quartic(out, vertices + cubic, vertices + count);
}

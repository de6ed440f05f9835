/* Each kernel is two functions. shapes_NAME computes the distinct functions of the kinematics. spread_NAME
 * multiplies them with the coefficient of each Lorentz structure that a reaction has, and adds the products
 * to the helicity amplitudes, which straight-line code lets the compiler keep in registers. */
#include "amplitudes/generator/write_kernels.h"
#include "amplitudes/generator/kernel_layout.h"
#include "amplitudes/generator/lorentz.h"
#include "amplitudes/generator/straight_line.h"

#include <math.h>

typedef struct {
    uint8_t spin[4];
    char name[5];
    kernel_layout layout;
    int shapes, structures;
} kernel;

/* A structure adds its coefficient times `factor` times one shape to one helicity amplitude. */
typedef struct {
    double factor;
    int structure, shape, helicity;
} product;

/* False unless the key names ordered spins with an even number of fermions. */
static bool kernel_from_key(int key, kernel *k)
{
    *k = (kernel){
        .spin = {(uint8_t)(key / 36), (uint8_t)(key / 9 % 4), (uint8_t)(key / 3 % 3), (uint8_t)(key % 3)}};
    int fermions = 0;
    for (int i = 0; i < 4; i++) {
        fermions += k->spin[i] == SPIN_FERMION;
        k->name[i] = "sfv_"[k->spin[i]];
    }
    return fermions % 2 == 0 && k->spin[0] <= k->spin[1] && k->spin[2] <= k->spin[3];
}

/* The helicities of the legs in amplitude number n, leg 3 changing fastest. Returns the number of amplitudes.
 */
static int helicities_of(const kernel *k, bool ward, int n, int helicity[4])
{
    const int states[] = {1, 2, ward ? 4 : 3, 1};
    int count = 1;
    for (int i = 3; i >= 0; i--) {
        helicity[i] = n / count % states[k->spin[i]];
        count *= states[k->spin[i]];
    }
    return count;
}

/* Nearly all factors are powers of sqrt2. Without their rounding errors the compiler sees which are equal. */
static double without_rounding(double factor)
{
    const double exact = copysign(exp2(round(2 * log2(fabs(factor))) / 2), factor);
    return fabs(factor / exact - 1) < 1e-14 ? exact : factor;
}

/* Lists the products by structure, and returns how many there are. */
static int write_shapes(FILE *code, kernel *k, bool ward, product *products)
{
    fprintf(code,
            "\nKERNEL_FUNCTION void shapes_%s(const vec *restrict k, vec *restrict shape)\n{\n    (void)k;\n",
            k->name);
    const external_lines *lines = prepare_lines(k->spin);
    straight_line *body = straight_line_open(code);
    int helicity[4], count = 0;
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        const lorentz_structure s = {slot / 12 % 4, slot / 4 % 3, slot / 48, {slot / 2 % 2, slot % 2}};
        require(slot_index(s.channel, s.variant, s.goldstones, s.chirality[0], s.chirality[1]) == slot,
                "slots are numbered as slot_index says");
        for (int n = 0; n < k->layout.helicities; n++) {
            helicities_of(k, ward, n, helicity);
            const poly amplitude = structure_amplitude(lines, helicity, &s);
            if (amplitude.count == 0)
                continue;
            if (k->layout.structure_of[slot] == 0) {
                require(k->structures < UINT8_MAX, "a kernel's structures are numbered in one byte");
                k->layout.structure_of[slot] = (uint8_t)++k->structures;
            }
            double factor;
            const int shape = straight_line_shape(body, amplitude, &factor);
            products[count++] = (product){without_rounding(factor), k->structures, shape, n};
        }
    }
    fputs("}\n", code);
    k->shapes = straight_line_shape_count(body);
    return count;
}

/* The sum of the squares of the amplitudes from `first` up to `end`, as a balanced tree: its additions need
 * not wait for each other. */
static void write_squares(FILE *code, int first, int end)
{
    if (end - first == 1) {
        fprintf(code, "a%d * a%d", first, first);
        return;
    }
    fputc('(', code);
    write_squares(code, first, (first + end) / 2);
    fputs(" + ", code);
    write_squares(code, (first + end) / 2, end);
    fputc(')', code);
}

static void write_spread(FILE *code, const kernel *k, const product *p, const product *end)
{
    fprintf(code,
            "\nUNCHECKED KERNEL_FUNCTION vec spread_%s(const vec *shape, const bool *present, const vec "
            "*coefficient,\n"
            "                                double *amplitude)\n{\n",
            k->name);
    for (int h = 0; h < k->layout.helicities; h++)
        fprintf(code, "    vec a%d = {0};\n", h);
    while (p < end) {
        const int structure = p->structure;
        fprintf(code, "    if (present[%d]) {\n        const vec c = coefficient[%d];\n", structure,
                structure);
        for (; p < end && p->structure == structure; p++)
            fprintf(code, "        a%d %c= shape[%d] * (%.17g * c);\n", p->helicity,
                    p->factor < 0 ? '-' : '+', p->shape, fabs(p->factor));
        fputs("    }\n", code);
    }
    fputs("    if (amplitude) {\n", code);
    for (int h = 0; h < k->layout.helicities; h++)
        fprintf(code, "        amplitude[%d] = a%d[0];\n", h, h);
    fputs("    }\n    return ", code);
    write_squares(code, 0, k->layout.helicities);
    fputs(";\n}\n", code);
}

static void write_kernel(FILE *code, kernel *k, bool ward)
{
    int helicity[4];
    k->layout.helicities = helicities_of(k, ward, 0, helicity);
    product *products = allocate(sizeof *products * SLOT_COUNT * k->layout.helicities);
    const int count = write_shapes(code, k, ward, products);
    write_spread(code, k, products, products + count);
}

static void write_dispatch(FILE *code, const kernel *kernels, int count)
{
    int shapes = 0, helicities = 0, structures = 0;
    fputs("\nstatic const struct {\n    void (*shapes)(const vec *restrict, vec *restrict);\n"
          "    vec (*spread)(const vec *, const bool *, const vec *, double *);\n} kernel_functions[] = {\n",
          code);
    for (const kernel *k = kernels; k < kernels + count; k++) {
        fprintf(code, "    {shapes_%s, spread_%s},\n", k->name, k->name);
        shapes = k->shapes > shapes ? k->shapes : shapes;
        helicities = k->layout.helicities > helicities ? k->layout.helicities : helicities;
        structures = k->structures > structures ? k->structures : structures;
    }
    fprintf(code,
            "};\n\nenum { KERNEL_SHAPES_MAX = %d, KERNEL_HELICITIES_MAX = %d, KERNEL_STRUCTURES = %d };\n",
            shapes, helicities, structures + 1);
}

static void write_layouts(FILE *tables, const char *declaration, const kernel *kernels, int count)
{
    fprintf(tables, "#include \"amplitudes/generator/kernel_layout.h\"\n%s[] = {\n", declaration);
    for (const kernel *k = kernels; k < kernels + count; k++) {
        fprintf(tables, "/* %s: %d shapes, %d structures */\n{%d, {", k->name, k->shapes, k->structures,
                k->layout.helicities);
        for (int slot = 0; slot < SLOT_COUNT; slot++)
            fprintf(tables, "%d,", k->layout.structure_of[slot]);
        fputs("}},\n", tables);
    }
    fputs("};\n", tables);
}

void write_kernels(FILE *code, FILE *tables, bool ward)
{
    kernel *kernels = allocate((KERNEL_KEYS + 1) * sizeof *kernels);
    int index[KERNEL_KEYS] = {0}, count = 0;

    /* Every index in these functions is a constant, and checking each would take most of a sanitized build's
     * time. */
    fputs("#define UNCHECKED __attribute__((no_sanitize(\"address\", \"undefined\", \"thread\")))\n", code);
    for (int key = 0; key < KERNEL_KEYS; key++) {
        kernel *k = &kernels[count];
        if (!kernel_from_key(key, k))
            continue;
        require(kernel_key(k->spin) == key, "kernels are numbered as kernel_key says");
        index[key] = count++;
        write_kernel(code, k, ward);
    }
    write_dispatch(code, kernels, count);
    fprintf(code, "#define KERNEL_LAYOUTS %s_layouts\n", ward ? "ward" : "kernel");
    write_layouts(tables,
                  ward ? "static const kernel_layout ward_layouts" : "const kernel_layout kernel_layouts",
                  kernels, count);
    if (ward)
        return;
    fputs("const uint8_t kernel_of_key[] = {", tables);
    for (int key = 0; key < KERNEL_KEYS; key++)
        fprintf(tables, "%d,", index[key]);
    fputs("};\n", tables);
}

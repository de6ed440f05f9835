/* For each assignment of colours to four legs: builds the tensor of every possible exchange, splits it by the
 * Casimir of the first two legs, and finds an orthonormal basis of the pieces. */
#include "amplitudes/generator/colour.h"
#include "amplitudes/algebra/poly.h"
#include "amplitudes/algebra/tables.h"
#include "base/constants.h"

#include <complex.h>
#include <math.h>

typedef struct {
    double complex t[8][3][3];
    double complex i_f[8][8][8];
} su3;

/* Indices of legs 0 to 3, as base-8 digits. */
enum { TENSOR_SIZE = 8 * 8 * 8 * 8 };
typedef struct {
    double complex at[TENSOR_SIZE];
} tensor;

static const int dimension[4] = {1, 3, 8, 3};
static const double own_casimir[4] = {0, 4.0 / 3, 3, 4.0 / 3};

/* Of the representations 1, 3, 8, 6, 15, 10 and 27. */
static const double pair_casimirs[] = {0, 4.0 / 3, 3, 10.0 / 3, 16.0 / 3, 6, 8};

static void build_su3(su3 *g)
{
    int a = 0;
    for (int j = 1; j < 3; j++) {
        for (int i = 0; i < j; i++, a += 2) {
            g->t[a][i][j] = g->t[a][j][i] = 0.5;
            g->t[a + 1][i][j] = -0.5 * I;
            g->t[a + 1][j][i] = 0.5 * I;
        }
        for (int i = 0; i <= j; i++)
            g->t[a][i][i] = (i < j ? 1 : -j) / sqrt(2.0 * j * (j + 1));
        a++;
    }
    /* i f^abc = 2 Tr([T^a, T^b] T^c) */
    for (int n = 0; n < 512; n++)
        for (int m = 0; m < 27; m++) {
            const int x = n / 64, y = n / 8 % 8, z = n % 8, i = m / 9, j = m / 3 % 3, k = m % 3;
            g->i_f[x][y][z] +=
                2 * (g->t[x][i][j] * g->t[y][j][k] - g->t[y][i][j] * g->t[x][j][k]) * g->t[z][k][i];
        }
}

static int conjugate_colour(int colour)
{
    return colour % 2 ? colour ^ 2 : colour;
}

/* The invariant tensor of three incoming legs; zero where there is none. */
static double complex vertex_tensor(const su3 *g, const int colour[3], const int index[3])
{
    int count[4] = {0}, of[4][3] = {{0}};
    for (int i = 0; i < 3; i++)
        of[colour[i]][count[colour[i]]++] = index[i];
    if (count[COLOUR_TRIPLET] != count[COLOUR_ANTITRIPLET])
        return 0;
    const int *octet = of[COLOUR_OCTET];
    if (count[COLOUR_TRIPLET] == 1) {
        const int i = of[COLOUR_ANTITRIPLET][0], j = of[COLOUR_TRIPLET][0];
        return count[COLOUR_OCTET] ? g->t[octet[0]][i][j] : i == j;
    }
    if (count[COLOUR_OCTET] == 3)
        return g->i_f[octet[0]][octet[1]][octet[2]];
    return count[COLOUR_OCTET] == 2 ? octet[0] == octet[1] : count[COLOUR_OCTET] == 0;
}

/* False for an element that lies outside the dimensions of the legs. */
static bool indices_of(int element, const int colour[4], int index[4])
{
    bool inside = true;
    for (int i = 0; i < 4; i++) {
        index[i] = element >> (3 * i) & 7;
        inside = inside && index[i] < dimension[colour[i]];
    }
    return inside;
}

static void add_exchange(const su3 *g, const int colour[4], int channel, int exchanged, tensor *sum)
{
    const uint8_t *l = channel_legs(channel);
    const int first[3] = {colour[l[0]], colour[l[1]], exchanged};
    const int second[3] = {conjugate_colour(exchanged), colour[l[2]], colour[l[3]]};
    int index[4] = {0};
    for (int n = 0; n < TENSOR_SIZE; n++)
        for (int x = 0; x < dimension[exchanged] && indices_of(n, colour, index); x++)
            sum->at[n] += vertex_tensor(g, first, (int[]){index[l[0]], index[l[1]], x}) *
                          vertex_tensor(g, second, (int[]){x, index[l[2]], index[l[3]]});
}

/* Element (i, j) of generator a on the index of an incoming leg, up to a sign common to all representations.
 */
static double complex generator(const su3 *g, int colour, int a, int i, int j)
{
    switch (colour) {
    case COLOUR_ANTITRIPLET:
        return g->t[a][i][j];
    case COLOUR_TRIPLET:
        return -g->t[a][j][i];
    case COLOUR_OCTET:
        return -g->i_f[a][i][j];
    default:
        return 0;
    }
}

/* (T_0 + T_1)^2 on the first two indices, which are the low six bits of an element. */
static void pair_casimir(const su3 *g, const int colour[4], double complex matrix[64][64])
{
    for (int m = 0; m < 64; m++)
        for (int n = 0; n < 64; n++) {
            matrix[m][n] = m == n ? own_casimir[colour[0]] + own_casimir[colour[1]] : 0;
            const int size0 = dimension[colour[0]], size1 = dimension[colour[1]];
            for (int a = 0; a < 8 && m % 8 < size0 && n % 8 < size0 && m / 8 < size1 && n / 8 < size1; a++)
                matrix[m][n] +=
                    2 * generator(g, colour[0], a, m % 8, n % 8) * generator(g, colour[1], a, m / 8, n / 8);
        }
}

/* Keeps the part with the wanted eigenvalue, by removing each of the others. */
static void project(double complex casimir[64][64], int wanted, tensor *t)
{
    for (double complex *block = t->at; block < t->at + TENSOR_SIZE; block += 64)
        for (int other = 0; other < COUNT_OF(pair_casimirs); other++) {
            if (other == wanted)
                continue;
            double complex image[64] = {0};
            for (int n = 0; n < 64; n++)
                for (int m = 0; m < 64 && block[n] != 0; m++)
                    image[m] += casimir[m][n] * block[n];
            for (int m = 0; m < 64; m++)
                block[m] = (image[m] - pair_casimirs[other] * block[m]) /
                           (pair_casimirs[wanted] - pair_casimirs[other]);
        }
}

static double overlap(const tensor *a, const tensor *b)
{
    double complex sum = 0;
    for (int n = 0; n < TENSOR_SIZE; n++)
        sum += conj(a->at[n]) * b->at[n];
    require(fabs(cimag(sum)) < 1e-8, "colour factors are real");
    return fabs(creal(sum)) < 1e-8 ? 0 : creal(sum);
}

typedef struct {
    tensor factor[COLOUR_FACTORS], row[COLOUR_ROWS_MAX], piece;
    double complex casimir[64][64];
} workspace;

/* Gram-Schmidt: what is new in w->piece becomes a row. */
static void extend_basis(workspace *w, colour_basis *basis, double casimir)
{
    for (int r = 0; r < basis->rows; r++) {
        const double along = overlap(&w->row[r], &w->piece);
        for (int n = 0; n < TENSOR_SIZE; n++)
            w->piece.at[n] -= along * w->row[r].at[n];
    }
    const double norm = sqrt(overlap(&w->piece, &w->piece));
    if (norm == 0)
        return;
    require(basis->rows < COLOUR_ROWS_MAX, "a colour basis fits COLOUR_ROWS_MAX");
    for (int n = 0; n < TENSOR_SIZE; n++)
        w->row[basis->rows].at[n] = w->piece.at[n] / norm;
    basis->casimir[basis->rows++] = casimir;
}

static colour_basis find_basis(const su3 *g, const int colour[4], workspace *w)
{
    colour_basis basis = {0};
    for (int k = 0; k < COLOUR_FACTORS; k++)
        w->factor[k] = (tensor){0};
    for (int channel = CHANNEL_S; channel <= CHANNEL_U; channel++)
        for (int exchanged = 0; exchanged < 4; exchanged++)
            add_exchange(g, colour, channel, exchanged, &w->factor[colour_factor_index(channel, exchanged)]);
    pair_casimir(g, colour, w->casimir);

    for (int k = 0; k < COLOUR_FACTORS; k++) {
        const double norm = overlap(&w->factor[k], &w->factor[k]);
        for (int c = 0; c <= COUNT_OF(pair_casimirs); c++) {
            double covered = 0;
            for (int r = 0; r < basis.rows; r++) {
                basis.weight[k][r] = overlap(&w->row[r], &w->factor[k]);
                covered += square(basis.weight[k][r]);
            }
            if (fabs(covered - norm) < 1e-7)
                break;
            require(c < COUNT_OF(pair_casimirs), "the basis spans every colour factor");
            w->piece = w->factor[k];
            project(w->casimir, c, &w->piece);
            extend_basis(w, &basis, pair_casimirs[c]);
        }
    }
    return basis;
}

static void write_row(FILE *out, const double values[COLOUR_ROWS_MAX])
{
    fputs("{", out);
    for (int r = 0; r < COLOUR_ROWS_MAX; r++)
        fprintf(out, "%.15g,", values[r]);
    fputs("},\n", out);
}

void write_colour_bases(FILE *out)
{
    su3 *g = allocate(sizeof *g);
    workspace *w = allocate(sizeof *w);
    build_su3(g);

    int index[256] = {0}, count = 0;
    fputs("const colour_basis colour_bases[] = {{0},\n", out);
    for (int key = 0; key < 256; key++) {
        int colour[4], triality = 0;
        for (int i = 0; i < 4; i++) {
            colour[i] = key >> (2 * i) & 3;
            triality += (colour[i] == COLOUR_TRIPLET) - (colour[i] == COLOUR_ANTITRIPLET);
        }
        if (triality != 0)
            continue;
        const colour_basis basis = find_basis(g, colour, w);
        index[key] = ++count;
        fprintf(out, "{%d, ", basis.rows);
        write_row(out, basis.casimir);
        fputs("{", out);
        for (int k = 0; k < COLOUR_FACTORS; k++)
            write_row(out, basis.weight[k]);
        fputs("}},\n", out);
    }
    fputs("};\nconst uint8_t colour_basis_of[] = {", out);
    for (int key = 0; key < 256; key++)
        fprintf(out, "%d,", index[key]);
    fputs("};\n", out);
}

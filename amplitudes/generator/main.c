/* The amplitude generator, which the build runs:  generate TABLES.c SHAPES.inc [ward]  */
#include "amplitudes/generator/colour.h"
#include "amplitudes/generator/write_kernels.h"
#include "amplitudes/generator/write_vertices.h"
#include "amplitudes/model/model.h"

static FILE *create(const char *path)
{
    FILE *file = fopen(path, "w");
    require(file != NULL, "the output can be created");
    fputs("/* Generated from amplitudes/model by amplitudes/generator. Do not edit. */\n"
          "#include \"amplitudes/algebra/tables.h\"\n",
          file);
    return file;
}

int main(int argc, char **argv)
{
    require(argc == 3 || argc == 4, "the arguments are TABLES SHAPES [ward]");
    const bool ward = argc == 4;
    FILE *tables = create(argv[1]), *code = create(argv[2]);
    if (!ward) {
        lagrangian l = {0};
        mssm_lagrangian(&l);
        write_states(tables);
        write_vertices(tables, &l);
        write_colour_bases(tables);
    }
    write_kernels(code, tables, ward);
    require(fclose(tables) == 0 && fclose(code) == 0, "the output can be written");
    return 0;
}

#include "process/decays/table.h"
#include "process/decays/hadrons.h"
#include "process/decays/vertices.h"

void table_add(width_table *table, table_mode mode)
{
    if (mode.width <= 0)
        return;
    if (table->count == TABLE_MODES_MAX) {
        if (mode.width <= table->modes[TABLE_MODES_MAX - 1].width)
            return;
        table->width -= table->modes[--table->count].width;
    }
    int place = table->count++;
    for (; place > 0 && table->modes[place - 1].width < mode.width; place--)
        table->modes[place] = table->modes[place - 1];
    table->modes[place] = mode;
    table->width += mode.width;
}

void table_add_states(width_table *table, const int *daughters, int count, double width)
{
    table_mode mode = {.width = width};
    int filled = 0;
    for (int sparticles = 1; sparticles >= 0; sparticles--)
        for (int i = 0; i < count; i++)
            if (is_sparticle(daughters[i]) == sparticles)
                mode.pdg[filled++] = pdg_of_state(daughters[i]);
    table_add(table, mode);
}

const char *daughter_name(int pdg)
{
    const char *meson = meson_name(pdg);
    return meson ? meson : particle_name(pdg);
}

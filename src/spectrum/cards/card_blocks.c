/* What the blocks of an input card are for. */
#include "spectrum/cards/card.h"

#include <string.h>

bool is_main_card_block(const char *name)
{
    return strcmp(name, "MODSEL") == 0 || strcmp(name, "SMINPUTS") == 0 || strcmp(name, "MINPAR") == 0 ||
           strcmp(name, "EXTPAR") == 0 || strcmp(name, "WEAKANGLE") == 0;
}

bool is_option_block(const char *name)
{
    return strcmp(name, "SU_ALGO") == 0 || strcmp(name, "SOFTSUSY") == 0 || strcmp(name, "SPHENOINPUT") == 0;
}

/* SLHA2 (arXiv:0801.0045) ends the names of input blocks with IN. The mixing of quarks and of neutrinos does
 * not move the sparticles' masses enough to count. */
static bool is_fermion_mixing(const char *name)
{
    return strcmp(name, "VCKMIN") == 0 || strcmp(name, "UPMNSIN") == 0;
}

static bool is_further_input(const char *name)
{
    const size_t length = strlen(name);
    if (is_fermion_mixing(name))
        return false;
    return (length > 2 && strcmp(name + length - 2, "IN") == 0) || strcmp(name, "QEXTPAR") == 0 ||
           strcmp(name, "IMEXTPAR") == 0 || strcmp(name, "IMMINPAR") == 0;
}

bool is_card_block(const char *name)
{
    return is_main_card_block(name) || is_option_block(name) || is_fermion_mixing(name) ||
           is_further_input(name);
}

const char *card_further_inputs(const card *c)
{
    for (int b = 0; b < c->doc->block_count; b++)
        if (c->doc->block[b].count > 0 && is_further_input(c->doc->block[b].name))
            return c->doc->block[b].name;
    return NULL;
}

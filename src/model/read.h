/* SLHA blocks -> one validated MSSM point. docs/input.md states what is accepted, assumed and refused. */
#ifndef OMEGAH_MODEL_READ_H
#define OMEGAH_MODEL_READ_H

#include "model/mssm.h"
#include "slha/slha.h"

/* Reads an SLHA1 or SLHA2 spectrum. Warnings, and every default that stood in for a missing input, are added
 * to `notes`, which may be NULL. Fails with OMEGAH_BAD_INPUT if the spectrum is unreadable or incomplete,
 * and with OMEGAH_UNPHYSICAL if it is unphysical or not the CP- and R-parity-conserving MSSM. */
omegah_status mssm_read(const slha *doc, mssm *model, note_list *notes, omegah_error *err);

/* Puts the signs and rows that mssm_read has repaired into the blocks that it read them from. It changes
 * nothing in a spectrum that needed no repair. */
omegah_status mssm_write_repairs(const mssm *model, slha *doc, omegah_error *err);

/* The Standard Model inputs alone, from SMINPUTS and WEAKANGLE; missing ones take the paper's Table 1. */
omegah_status sm_inputs_read(const slha *doc, sm_inputs *sm, note_list *notes, omegah_error *err);

/* Refuses, with OMEGAH_UNPHYSICAL, an input card with particles beyond the MSSM or with R-parity violation.
 */
omegah_status mssm_check_model(const slha *doc, omegah_error *err);

#endif

/* SLHA blocks -> one validated MSSM point. docs/input.md states what is accepted, assumed and refused. */
#ifndef OMEGAH_MODEL_READ_H
#define OMEGAH_MODEL_READ_H

#include "model/mssm.h"
#include "slha/slha.h"

/* Words in SPINFO 3 with which SuSpect leaves its iteration: for want of a mu, or since the running M_A^2 is
 * negative at M_Z. */
#define SUSPECT_NO_EWSB "EWSB unconvergent"
#define SUSPECT_UNSTABLE_MU "MU unstable"
#define SUSPECT_TACHYONIC_A "MA^2(Q)"

/* Reads an SLHA1 or SLHA2 spectrum. Warnings, and every default that stood in for a missing input, are added
 * to `notes`, which may be NULL. Fails with OMEGAH_BAD_INPUT if the spectrum is unreadable or incomplete,
 * and with OMEGAH_UNPHYSICAL if it is unphysical or not the CP- and R-parity-conserving MSSM. */
omegah_status mssm_read(const slha *doc, mssm *model, note_list *notes, omegah_error *err);

/* Puts the signs and rows that mssm_read has repaired into the blocks that it read them from. It changes
 * nothing in a spectrum that needed no repair. */
omegah_status mssm_write_repairs(const mssm *model, slha *doc, omegah_error *err);

/* Negates a column, from 1, of a mixing matrix and of its imaginary part. `comment` is as for slha_set. */
void mixing_negate_column(slha *doc, const char *name, int column, const char *comment);

/* The Standard Model inputs alone, from SMINPUTS and WEAKANGLE; missing ones take the paper's Table 1. */
omegah_status sm_inputs_read(const slha *doc, sm_inputs *sm, note_list *notes, omegah_error *err);

/* Refuses, with OMEGAH_UNPHYSICAL, an input card with particles beyond the MSSM, R-parity violation or a
 * CP-violating phase. */
omegah_status mssm_check_model(const slha *doc, omegah_error *err);

#endif

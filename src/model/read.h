/* SLHA blocks -> one validated MSSM point. docs/input.md states what is accepted, assumed and refused. */
#ifndef OMEGAH_MODEL_READ_H
#define OMEGAH_MODEL_READ_H

#include "model/mssm.h"
#include "slha/slha.h"

/* Reads an SLHA1 or SLHA2 spectrum. Warnings, and every default that stood in for a missing input, are added
 * to `notes`, which may be NULL. Fails with OMEGAH_BAD_INPUT if the spectrum is unreadable or incomplete,
 * and with OMEGAH_UNPHYSICAL if it is unphysical or not the CP- and R-parity-conserving MSSM. */
omegah_status mssm_read(const slha *doc, mssm *model, note_list *notes, omegah_error *err);

/* The Standard Model inputs alone, from SMINPUTS and WEAKANGLE; missing ones take the paper's Table 1. */
omegah_status sm_inputs_read(const slha *doc, sm_inputs *sm, note_list *notes, omegah_error *err);

/* Refuses, with OMEGAH_UNPHYSICAL, a spectrum or input card of the NMSSM or with R-parity violation.
 * mssm_read calls it. */
omegah_status mssm_check_model(const slha *doc, omegah_error *err);

#endif

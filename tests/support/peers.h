/* Other programs' observables, from tests/data/observables/peers.tsv. */
#ifndef OMEGAH_TESTS_PEERS_H
#define OMEGAH_TESTS_PEERS_H

#include "model/mssm.h"

// clang-format off
typedef enum {
    PEER_DELTA_MB, PEER_A_MU_ONE_LOOP, PEER_A_MU_TWO_LOOP, PEER_DELTA_RHO, PEER_BSMUMU,
    PEER_SI_P, PEER_SD_P, PEER_SD_N
} peer_column;
// clang-format on

/* Fails unless `ours` is within `relative` times the peer's value plus `absolute` on every spectrum that has
 * one, and nearly all spectra have one. */
void assert_agrees_with_peer(peer_column column, double (*ours)(const mssm *), double relative,
                             double absolute);

#endif

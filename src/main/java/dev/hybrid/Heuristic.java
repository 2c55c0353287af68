package dev.hybrid;

import dev.hybrid.problem.EnumNames;

/** The engine that searches for plans. */
public enum Heuristic {
    /** Our own search for the kind of problem. */
    AUTO,
    /** No search: the exact engines start cold. */
    NONE,
    /** Ms-GVNS as published by Mikula and Kulich; latency with one vehicle. */
    MS_GVNS,
    /** GILS-RVND as published by Silva et al.; latency with one vehicle. */
    GILS_RVND,
    /** The two-phase GVNS of Ye, Bartolini and Schneider; one vehicle with windows. */
    GVNS_S,
    /** The same with the Balas-Simonetti neighbourhood; not for delays. */
    GVNS_Q,
    /** The variable neighbourhood and tabu search of Ban, Nguyen and Nguyen; latency without windows. */
    VNS_TS,
    /** MS-ILS as published by Amarouche et al.; prizes, with no required stops and no delays. */
    MS_ILS;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}

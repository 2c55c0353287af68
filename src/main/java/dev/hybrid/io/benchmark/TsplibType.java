package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The values of TYPE whose rules hybrid models. Any other could carry a rule that no keyword shows. */
enum TsplibType {
    TSP,
    ATSP,
    MTSP,
    TSPTW,
    ATSPTW,
    TRP,
    MLP,
    VRP,
    CVRP,
    ACVRP,
    DCVRP,
    ADCVRP,
    CCVRP,
    OVRP,
    VRPTW,
    CVRPTW,
    MDVRP,
    MDVRPTW,
    HFVRP,
    HFVRPTW,
    SDVRPTW,
    PCVRP,
    PCVRPTW,
    MTVRP,
    MTVRPTW,
    MTVRPTWR,
    VRPSPD,
    VRPSPDTW,
    VRPMPD,
    VRPMPDTW,
    MVRPB,
    PDPTW,
    OP,
    TOP,
    OPTW,
    TOPTW;

    static TsplibType of(String name) {
        String plain = name.toUpperCase(Locale.ROOT);
        for (TsplibType type : values()) {
            if (type.name().equals(plain)) {
                return type;
            }
        }
        throw new InputException("a file of TYPE " + Tokens.quote(name) + " is not a problem that hybrid solves"
                + ". Give a file of one of these types: "
                + Arrays.stream(values()).map(Enum::name).collect(Collectors.joining(", ")) + ".");
    }

    /** Whether any number of vehicles may be used unless the file limits them. */
    boolean isFleet() {
        return name().contains("VRP") || this == PDPTW;
    }

    /** Whether it is one of PyVRP's kinds of fleet, whose objective is the cost and whose prizes are penalties. */
    boolean isMixed() {
        return name().matches("(MD|HF|SD|PC|MT)VRP.*");
    }

    boolean hasPenalties() {
        return name().startsWith("PC");
    }

    boolean hasCapacity() {
        return name().contains("CVRP");
    }

    boolean hasWindows() {
        return name().contains("TW");
    }

    boolean hasShipments() {
        return this == PDPTW;
    }

    /** Whether customers hand over loads that go back to the depot. */
    boolean hasReturns() {
        return name().matches("VRP[SM]PD.*|MVRPB");
    }

    boolean hasReloads() {
        return name().startsWith("MTVRP");
    }

    boolean isLatency() {
        return this == TRP || this == MLP || this == CCVRP;
    }

    boolean isOrienteering() {
        return this == OP || this == TOP || this == OPTW || this == TOPTW;
    }
}

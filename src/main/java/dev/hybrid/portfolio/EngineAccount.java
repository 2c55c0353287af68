package dev.hybrid.portfolio;

import dev.hybrid.result.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one engine has posted. The board's lock guards it. */
final class EngineAccount {
    final String name;
    final String family;

    /** The engines on whose work the bound rests. */
    final List<EngineAccount> helpers = new ArrayList<>();

    long bestCost = Long.MAX_VALUE;
    int improvements;
    long bound = Board.NO_BOUND;
    double boundSeconds;

    /** Proves exactly {@link #bound}, says the engine. */
    @Nullable
    Certificate certificate;

    /** With a bound that says there is no plan: the stops to blame, if the engine named any. */
    @Nullable
    Conflict conflict;

    boolean certified;
    boolean contradicted;

    /** Nothing is known against this engine, but two others disagree, so the solve claims nothing. */
    boolean withheld;

    /** Whether the engine is someone else's. */
    boolean guest;

    /** Whether its bound is still kept from the other engines, which a false one would stop. */
    boolean deferred;

    boolean failed;
    String note = "";

    EngineAccount(String name, String family) {
        this.name = name;
        this.family = family;
    }

    boolean trusted() {
        for (EngineAccount helper : helpers) {
            if (!helper.trusted()) {
                return false;
            }
        }
        return !contradicted && !withheld && !deferred;
    }
}

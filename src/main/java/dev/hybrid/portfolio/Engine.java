package dev.hybrid.portfolio;

import dev.hybrid.model.Capability;

/** A method that posts plans or bounds for one solve. It gets its threads from the scheduler, as lanes. */
public interface Engine {
    /** What an engine is for, which decides when it gets a thread. */
    enum Role {
        /** Looks for plans, on one lane for each thread. */
        SEARCH,
        /** Does a short, fixed piece of work as soon as there is a plan. */
        QUICK,
        /** Raises the bound, and has threads for as long as that pays. */
        PROOF,
        /** Was asked for by name: it has threads in any case, and the solve waits for it. */
        NAMED,
        /** Is someone else's: it keeps one thread throughout, and its bounds count only once all else is over. */
        GUEST
    }

    String name();

    Role role();

    /** The scheduler runs it on no problem with any other feature. */
    Capability capability();

    /** Works until it is done or {@link Lane#proceed} answers false. A search is called once for each lane at once. */
    void run(Lane lane);

    /** How many threads one lane can keep busy. */
    default int width() {
        return 1;
    }

    /** Whether it can use a spare thread, through {@link Lane#together}. */
    default boolean borrows() {
        return false;
    }

    /** Whether it stops using its threads while {@link Lane#proceed} blocks; a child process does not. */
    default boolean pausable() {
        return true;
    }

    /** A rough count of the seconds that it needs before it has anything to show. */
    default double leadSeconds() {
        return 0;
    }

    /** The share of all thread time that a proof may use to show that it pays. The search loses that much at worst. */
    default double trialShare() {
        return 0.04;
    }

    /** Whether it mostly ends in a proof, and so deserves a spare thread even while the search is improving. */
    default boolean promising() {
        return false;
    }

    /** Engines of one family share search code, so their agreement is no cross-check. */
    default String family() {
        return name();
    }
}

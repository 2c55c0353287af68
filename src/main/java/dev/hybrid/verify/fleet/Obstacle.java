package dev.hybrid.verify.fleet;

import dev.hybrid.problem.EnumNames;

/** Why a vehicle can serve a customer on no route at all, in the order in which it is tested. */
public enum Obstacle {
    SKILLS("no vehicle has the skills that it needs"),
    CAPACITY("its demand is over the capacity of each vehicle that may serve it"),
    LENGTH("no road there and back is within the length limit"),
    WINDOWS("no vehicle that may serve it can be there before it closes"),
    SHIFT("the shift, or the longest duration, of each vehicle that may serve it is too short"),
    BREAK("the break does not fit on any route that serves it");

    private final String words;

    Obstacle(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}

package dev.hybrid.io.sheet;

/** The ends of a window as they were typed; an empty one is no limit. */
public record TypedWindow(String open, String close) {
    boolean isEmpty() {
        return open.isEmpty() && close.isEmpty();
    }
}

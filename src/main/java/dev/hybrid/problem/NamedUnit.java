package dev.hybrid.problem;

/**
 * The unit that a file names for a quantity. For a price, it is what the price is paid for.
 *
 * @param source the heading, the cell or the file that names it, as a message shows it
 */
@Internal
public record NamedUnit(Measure measure, String source) {}

package dev.hybrid.problem;

import java.math.BigDecimal;
import java.math.MathContext;

/** A unit that a file can name. Those of one dimension convert into each other. */
@Internal
public enum Measure {
    SECOND("s", Dimension.TIME, "1"),
    MINUTE("min", Dimension.TIME, "60"),
    HOUR("h", Dimension.TIME, "3600"),
    METRE("m", Dimension.DISTANCE, "1"),
    KILOMETRE("km", Dimension.DISTANCE, "1000"),
    MILE("mi", Dimension.DISTANCE, "1609.344"),
    GRAM("g", Dimension.MASS, "1"),
    POUND("lb", Dimension.MASS, "453.59237"),
    KILOGRAM("kg", Dimension.MASS, "1000"),
    TONNE("t", Dimension.MASS, "1000000"),
    LITRE("l", Dimension.VOLUME, "1"),
    CUBIC_FOOT("ft3", Dimension.VOLUME, "28.316846592"),
    HECTOLITRE("hl", Dimension.VOLUME, "100"),
    CUBIC_METRE("m3", Dimension.VOLUME, "1000"),
    /** Of two sizes, so it converts to nothing. */
    GALLON("gal", Dimension.GALLONS, "1"),
    PALLET("pallets", Dimension.PALLETS, "1"),
    PIECE("pieces", Dimension.PIECES, "1");

    /** What a unit measures. */
    @Internal
    public enum Dimension {
        TIME,
        DISTANCE,
        MASS,
        VOLUME,
        GALLONS,
        PALLETS,
        PIECES;

        public boolean isLoad() {
            return this != TIME && this != DISTANCE;
        }
    }

    private final String symbol;
    private final Dimension dimension;
    private final BigDecimal size;

    Measure(String symbol, Dimension dimension, String size) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.size = new BigDecimal(size);
    }

    public Dimension dimension() {
        return dimension;
    }

    /** In the smallest unit of its dimension. */
    BigDecimal size() {
        return size;
    }

    /** An amount of this unit in another. The arithmetic is decimal, so that 0.7 t is exactly 700 kg. */
    public double convert(double amount, Measure to) {
        return to == this || !Double.isFinite(amount)
                ? amount
                : BigDecimal.valueOf(amount)
                        .multiply(size)
                        .divide(to.size, MathContext.DECIMAL128)
                        .doubleValue();
    }

    /** A price for one of this unit, as the price for one of another. Digests hold the bits of this quotient. */
    double convertPrice(double price, Measure to) {
        return size.compareTo(to.size) > 0 ? price / convert(1, to) : to.convert(price, this);
    }

    @Override
    public String toString() {
        return symbol;
    }
}

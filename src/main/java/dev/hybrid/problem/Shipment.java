package dev.hybrid.problem;

/**
 * Goods that one vehicle takes from one customer to another.
 *
 * @param source the file and the line that errors about it begin with; may be empty
 */
@Internal
public record Shipment(String pickup, String delivery, Load amount, String source) {
    public Shipment {
        String owner = describe(pickup, delivery);
        amount = amount.map(value -> Amounts.amount(owner, value, "amount"));
    }

    private static String describe(String pickup, String delivery) {
        return "The shipment from \"" + pickup + "\" to \"" + delivery + "\"";
    }

    @Override
    public String toString() {
        return describe(pickup, delivery);
    }
}

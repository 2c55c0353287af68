package dev.hybrid.request;

import dev.hybrid.Exact;
import dev.hybrid.ModelKind;
import dev.hybrid.io.matrix.MatrixUnit;
import dev.hybrid.io.sheet.LoadText;
import dev.hybrid.io.text.NumberParser;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Load;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Part;
import dev.hybrid.problem.Rounding;
import dev.hybrid.problem.Serve;
import dev.hybrid.problem.TravelMode;
import java.math.BigDecimal;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts the values of flags, with messages that say what to write. */
public final class FlagTypes {
    private FlagTypes() {}

    public static void register(CommandLine line) {
        count(line, Double::valueOf, "a number such as 1.5", Double.class, double.class);
        count(line, Integer::valueOf, "a whole number of up to 9 digits", Integer.class, int.class);
        count(line, Long::valueOf, "a whole number of up to 18 digits", Long.class, long.class);
        count(line, BigDecimal::new, "a number such as 1.5", BigDecimal.class, BigDecimal.class);
        line.registerConverter(Load.class, FlagTypes::load);
        spell(line, Exact.class);
        spell(line, ModelKind.class);
        spell(line, Objective.class);
        spell(line, Serve.class);
        spell(line, Part.class);
        spell(line, TravelMode.class);
        spell(line, MatrixUnit.class);
        spell(line, Rounding.class);
    }

    public static <E extends Enum<E>> void spell(CommandLine line, Class<E> type) {
        line.registerConverter(type, label -> {
            try {
                return EnumNames.parse(type, label);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }

    private static Load load(String text) {
        try {
            Load named = LoadText.parse(text, new NumberParser(',', cells -> {}));
            return named != null ? named : Load.of(Double.parseDouble(text));
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "\"" + text + "\" is not a number such as 1.5, or a list such as kg=900,m3=6.");
        }
    }

    private static <T> void count(
            CommandLine line, Function<String, T> parse, String kind, Class<T> boxed, Class<T> plain) {
        ITypeConverter<T> converter = text -> {
            try {
                return parse.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException(
                        "\"" + text + "\" is not " + kind + ". Leave out units and separators.");
            }
        };
        line.registerConverter(boxed, converter).registerConverter(plain, converter);
    }
}

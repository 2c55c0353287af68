package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A square array in NumPy's .npy format, as rows of numbers between spaces. */
final class NumpyArray {
    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])(f4|f8|[iu][1248])'");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\((\\d{1,9}), *(\\d{1,9}),? *\\)");

    private NumpyArray() {}

    static TextFile read(String name, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int first = bytes.length < 12 ? 0 : bytes[6] == 1 ? 10 : 12;
        long length = first == 0
                ? 0
                : first == 10 ? Short.toUnsignedInt(data.getShort(8)) : Integer.toUnsignedLong(data.getInt(8));
        String header =
                new String(bytes, first, (int) Math.min(length, bytes.length - first), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find() || !shape.group(1).equals(shape.group(2))) {
            throw new InputException(
                    name + ": this NumPy array is not a square table of numbers. Save one with numpy.save.");
        }
        int size = Integer.parseInt(shape.group(1));
        int width = type.group(2).charAt(1) - '0';
        if (size > Problem.MAX_MATRIX_STOPS || first + length + (long) size * size * width > bytes.length) {
            throw new InputException(name + ": the array is cut short, or has over " + Problem.MAX_MATRIX_STOPS
                    + " rows. Save it again.");
        }
        data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        boolean byColumns = header.contains("'fortran_order': True");
        String kind = type.group(2);
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int at = first + (int) length + width * (byColumns ? column * size + row : row * size + column);
                text.append(entry(data, at, kind)).append(column + 1 < size ? ' ' : '\n');
            }
        }
        return new TextFile(name, text.toString());
    }

    private static String entry(ByteBuffer data, int at, String kind) {
        return switch (kind) {
            case "f4" -> Float.toString(data.getFloat(at));
            case "f8" -> Double.toString(data.getDouble(at));
            case "i1" -> Byte.toString(data.get(at));
            case "u1" -> Integer.toString(Byte.toUnsignedInt(data.get(at)));
            case "i2" -> Short.toString(data.getShort(at));
            case "u2" -> Integer.toString(Short.toUnsignedInt(data.getShort(at)));
            case "i4" -> Integer.toString(data.getInt(at));
            case "u4" -> Integer.toUnsignedString(data.getInt(at));
            case "i8" -> Long.toString(data.getLong(at));
            default -> Long.toUnsignedString(data.getLong(at));
        };
    }
}

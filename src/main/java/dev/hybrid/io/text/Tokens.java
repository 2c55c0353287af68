package dev.hybrid.io.text;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads words and numbers separated by white space, skips {@code #} comments, and knows the current line. */
public final class Tokens {
    private static final int EXACT_DIGITS = 15;
    private static final int SHOWN_CHARACTERS = 40;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private final TextFile file;
    private final String text;
    private int at;
    private int line = 1;
    private int tokenLine = 1;

    public Tokens(TextFile file) {
        this.file = file;
        this.text = file.text();
    }

    /** Moves to the next token, on whichever line, and says whether there is one. */
    public boolean hasNext() {
        while (!hasNextOnLine() && at < text.length()) {
            at += text.startsWith("\r\n", at) ? 2 : 1;
            line++;
        }
        return at < text.length();
    }

    public boolean hasNextOnLine() {
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        if (at < text.length() && text.charAt(at) == '#') {
            skipLine();
        }
        return at < text.length() && !isLineBreak(text.charAt(at));
    }

    /** Whether a token follows and begins with a letter. */
    public boolean atWord() {
        return hasNext() && Character.isLetter(text.charAt(at));
    }

    /** The next token without moving past it; it ends at white space or a colon. Empty at the end of the file. */
    public String peekKeyword() {
        int end = hasNext() ? at : text.length();
        while (end < text.length() && !isSeparator(text.charAt(end)) && text.charAt(end) != ':') {
            end++;
        }
        return text.substring(at, end);
    }

    /** Takes the token that {@link #peekKeyword} shows, and a colon after it. */
    public String keyword() {
        String keyword = peekKeyword();
        tokenLine = line;
        at += keyword.length();
        if (hasNextOnLine() && text.charAt(at) == ':') {
            at++;
        }
        return keyword;
    }

    public String word(String what) {
        begin(what);
        int start = at;
        while (at < text.length() && !isSeparator(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    public String restOfLine() {
        int start = at;
        skipLine();
        return text.substring(start, at).strip();
    }

    /** Reads a finite number; {@code what} names it in errors, as in "a distance". */
    public double number(String what) {
        begin(what);
        long digits = 0;
        int end = at;
        int point = -1;
        for (; end < text.length() && end - at < EXACT_DIGITS; end++) {
            char next = text.charAt(end);
            if (next >= '0' && next <= '9') {
                digits = digits * 10 + (next - '0');
            } else if (next == '.' && point < 0 && end > at) {
                point = end;
            } else {
                break;
            }
        }
        if (end < text.length() && !isSeparator(text.charAt(end))) {
            return unusualNumber(what);
        }
        at = end;
        // Both operands are exact, so the quotient is the double nearest to the decimal.
        return point < 0 ? digits : digits / POWERS[end - point - 1];
    }

    /** Reads a number of 0 or more. */
    public double amount(String what) {
        double value = number(what);
        if (value < 0) {
            throw error(what + " is negative. Give a number of 0 or more.");
        }
        return value;
    }

    public long whole(String what) {
        double value = number(what);
        if (value != Math.rint(value)) {
            throw error(what + " is " + value + ". Give a whole number.");
        }
        return (long) value;
    }

    /** Reads the rest of a line that must hold exactly this many numbers. */
    public double[] row(int width, String owner, String what) {
        double[] values = new double[width];
        for (int column = 0; column < width; column++) {
            if (!hasNextOnLine()) {
                throw error(owner + " has " + column + " of its " + width
                        + " values. Complete the line, and check that the file is whole.");
            }
            values[column] = number(what);
        }
        if (hasNextOnLine()) {
            throw error(owner + " has more than " + width + " values. Remove the rest, or correct the header.");
        }
        return values;
    }

    /** The line of the last token taken. */
    public int line() {
        return tokenLine;
    }

    /** An error about the line of the last token taken. */
    public InputException error(String message) {
        return file.error(tokenLine, message);
    }

    /** An error about the line of the next token, or of the last one if none follows. */
    public InputException errorAhead(String message) {
        return file.error(hasNext() ? line : tokenLine, message);
    }

    /** Runs a step of the model that may refuse a value, and adds the line to its message. */
    public <T> T located(Supplier<T> step) {
        return file.located(tokenLine, step);
    }

    /** Refuses a number of stops past the stated limits, before anything is allocated for them. */
    public void requireWithinLimit(long stops, boolean matrix) {
        located(() -> {
            Problem.requireWithinLimit(stops, matrix);
            return stops;
        });
    }

    /** A token as a message can show it: quoted, short, and free of control characters. */
    public static String quote(String token) {
        String shown = token.length() > SHOWN_CHARACTERS ? token.substring(0, SHOWN_CHARACTERS) + "..." : token;
        return "\"" + shown.replaceAll("\\p{Cc}", "?") + "\"";
    }

    private double unusualNumber(String what) {
        String token = word(what);
        String plain = token.replace('\u2212', '-');
        if (!DECIMAL.matcher(plain).matches()) {
            String remedy = token.matches("[+-]?[\\d.]+,[\\d.,]*")
                    ? "Write decimals with a point, and separate numbers by spaces alone."
                    : "Write a number there.";
            throw error(what + " is " + quote(token) + ", which is not a number. " + remedy);
        }
        double value = Double.parseDouble(plain);
        if (Double.isInfinite(value)) {
            throw error(what + " is " + quote(token) + ", which would overflow. Use a larger unit.");
        }
        return value;
    }

    private void begin(String what) {
        if (!hasNext()) {
            throw error("the file ends where " + what + " should follow. Check that it was saved or copied whole.");
        }
        tokenLine = line;
    }

    private void skipLine() {
        while (at < text.length() && !isLineBreak(text.charAt(at))) {
            at++;
        }
    }

    static boolean isSeparator(char character) {
        return isBlank(character) || isLineBreak(character);
    }

    private static boolean isLineBreak(char character) {
        return character == '\n' || character == '\r';
    }

    /** Besides space and tab: form feed, the DOS end-of-file mark, and the invisible characters of pasted text. */
    private static boolean isBlank(char character) {
        if (character < 0x80) {
            return character == ' ' || character == '\t' || character == '\f' || character == 0x1a;
        }
        return Character.isSpaceChar(character) || character == '\u200B' || character == '\uFEFF';
    }
}

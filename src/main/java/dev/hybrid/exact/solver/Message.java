package dev.hybrid.exact.solver;

import org.jspecify.annotations.Nullable;

/** One line from the child process. A mark tells it from whatever a native library prints. */
record Message(Kind kind, String text) {
    enum Kind {
        /** The variables that are not zero, as pairs of number and value. */
        SOLUTION,
        BOUND,
        INFEASIBLE,
        /** The native libraries cannot be loaded. */
        UNAVAILABLE,
        /** The child cannot find its classes, as when they lie in a jar within a jar. */
        HOMELESS,
        FAILED,
        DONE
    }

    private static final String MARK = "@hybrid ";

    static Message solution(long[] values) {
        StringBuilder text = new StringBuilder();
        for (int variable = 0; variable < values.length; variable++) {
            if (values[variable] != 0) {
                text.append(variable).append(' ').append(values[variable]).append(' ');
            }
        }
        return new Message(Kind.SOLUTION, text.toString());
    }

    long[] values(int size) {
        long[] values = new long[size];
        String[] words = text.strip().split(" ", -1);
        for (int word = 0; word + 1 < words.length; word += 2) {
            values[Integer.parseInt(words[word])] = Long.parseLong(words[word + 1]);
        }
        return values;
    }

    /** The closing semicolon keeps a line that a crash cut short from passing for a whole one. */
    String line() {
        return "\n" + MARK + kind + " " + text.replace('\n', ' ').replace('\r', ' ') + ";\n";
    }

    static @Nullable Message parse(String line) {
        if (!line.startsWith(MARK) || !line.endsWith(";")) {
            return null;
        }
        String[] parts = line.substring(MARK.length(), line.length() - 1).split(" ", 2);
        return new Message(Kind.valueOf(parts[0]), parts[1]);
    }
}

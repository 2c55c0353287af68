package dev.hybrid.fuzz;

import dev.hybrid.io.Problems;
import dev.hybrid.io.plan.PlanFile;
import dev.hybrid.io.text.TextFile;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** The readers under test. Given any bytes, each gives a result or a short refusal that names the file. */
public enum Target {
    PROBLEM {
        @Override
        void read(TextFile file) {
            Problems.parse(file).build().digest();
        }
    },
    MATRIX {
        @Override
        void read(TextFile file) {
            Problems.parse(new TextFile(NAME, "id\na\nb\nc\n"), file).build().digest();
        }
    },
    /** In the steps that {@code verify} and {@code solve --start} take. */
    PLAN {
        @Override
        void read(TextFile file) {
            PlanFile plan = new PlanFile(file);
            plan.input("matrix");
            ProblemBuilder builder = deliveries();
            plan.configure(builder);
            Problem problem = builder.build();
            plan.claim(problem);
            plan.otherFlags(problem);
        }
    },
    CERTIFICATE {
        @Override
        void read(TextFile file) {
            Certificates.replay(file);
        }
    };

    static final String NAME = "test.txt";
    private static final int LONGEST_MESSAGE = 600;
    private static final String DELIVERIES =
            TextFile.read(Path.of("instances/deliveries.csv")).text();

    /** Jazzer calls this for each input, and reports whatever it throws. The first byte picks the reader. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            values()[Math.floorMod(input[0] - '0', values().length)].accepts(
                    Arrays.copyOfRange(input, 1, input.length));
        }
    }

    static ProblemBuilder deliveries() {
        return Problems.parse(new TextFile(NAME, DELIVERIES)).vehicles(2);
    }

    abstract void read(TextFile file);

    /** True for a result and false for a clear refusal. Any other outcome is thrown. */
    boolean accepts(byte[] input) {
        try {
            read(TextFile.read(NAME, new ByteArrayInputStream(input)));
            return true;
        } catch (InputException e) {
            String message = e.getMessage();
            if (!message.startsWith(NAME) || message.length() >= LONGEST_MESSAGE) {
                throw new AssertionError("The refusal is too long, or does not name the file: " + message, e);
            }
            return false;
        }
    }
}

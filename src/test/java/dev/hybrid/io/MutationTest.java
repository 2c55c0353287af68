package dev.hybrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hybrid.Fixtures;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is damaged, its reader gives a problem or a message. */
class MutationTest {
    private static final List<String> SPLINTERS = List.of(
            "",
            "\n",
            ",",
            ";",
            "\"",
            "-",
            "0",
            "-1",
            "99999999999999999999",
            "1e999",
            "1e-999",
            "NaN",
            "null",
            "[",
            "]",
            "{",
            "}",
            ":",
            " ",
            "x",
            "2147483647",
            "\t",
            "#",
            "%",
            ".",
            "24:61");
    private static final String SOLOMON =
            "CUST NO. XCOORD. YCOORD. DEMAND READY DUE SERVICE\n1 5 5 0 0 90 0\n2 9 7 1 3 40 2\n3 1 7 1 3 60 2\n";

    static Stream<String> problems() throws IOException {
        return Stream.of(
                Files.readString(Path.of("instances/deliveries.csv")),
                Files.readString(Path.of("instances/robot.json")),
                new Generator(Generator.Layout.UNIFORM, 3, 1, 3, 20, new FleetGenerator(2, 4, 5, 3))
                        .text()
                        .text(),
                new Generator(Generator.Layout.ASYMMETRIC, 3, 1, 1, 0).text().text(),
                "3\n0 1 2\n1 0 3\n2 3 0\n0 50\n1 20\n2 30\n",
                SOLOMON + "999 0 0 0 0 0 0\n",
                "VEHICLE\nNUMBER CAPACITY\n2 9\n" + SOLOMON,
                "4 1 2 1\n0 200\n0 5 5 0 0 0 0 0 90\n1 9 7 2 10 1 1 1 3 40\n2 1 7 2 20 1 1 1 3 60\n");
    }

    private static void assertSurvives(String text, Consumer<TextFile> reader) {
        reader.accept(new TextFile("test.txt", text));
        Random random = new Random(text.length());
        int refused = 0;
        for (int trial = 0; trial < 1_500; trial++) {
            StringBuilder damaged = new StringBuilder(text);
            do {
                int at = random.nextInt(damaged.length() + 1);
                damaged.replace(
                        at,
                        at + (random.nextInt(20) == 0 ? text.length() : random.nextInt(4)),
                        SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            } while (random.nextBoolean());
            try {
                reader.accept(new TextFile("test.txt", damaged.toString()));
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("%s", damaged)
                        .startsWith("test.txt")
                        .hasSizeLessThan(600);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(damaged.toString(), e);
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aProblem(String text) {
        assertSurvives(text, file -> Problems.parse(file).build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n",
                "0;1,5;2\n3;0;4\n5;6;0\n",
                "0 1 2\n3 0 4\n5 6 0\n",
                "{\"durations\":[[0,1,2],[3,0,null],[5,6,0]]}"
            })
    void aMatrix(String text) {
        assertSurvives(
                text,
                file -> Problems.parse(new TextFile("test.txt", "id\na\nb\nc\n"), file)
                        .build());
    }

    @ParameterizedTest
    @EnumSource(ResultFormat.class)
    void aPlan(ResultFormat format) throws IOException {
        Problem problem =
                Problems.read(Path.of("instances/deliveries.csv")).vehicles(2).build();
        StringWriter text = new StringWriter();
        format.write(Fixtures.solver().solve(problem), text);
        assertSurvives(text.toString(), file -> new PlanFile(file).claim(problem));
    }
}

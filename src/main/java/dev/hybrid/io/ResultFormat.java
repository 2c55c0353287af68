package dev.hybrid.io;

import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Internal;
import dev.hybrid.problem.Labels;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Result;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The forms in which a result is written; a file's extension picks one. */
@Internal
public enum ResultFormat {
    JSON,
    TOUR;

    public static ResultFormat of(Path path) {
        for (ResultFormat format : values()) {
            if (path.toString().toLowerCase(Locale.ROOT).endsWith(format.extension())) {
                return format;
            }
        }
        throw new InputException(path + ": the extension names no format. Use one of: "
                + Arrays.stream(values()).map(ResultFormat::extension).collect(Collectors.joining(", ")) + ".");
    }

    public void write(Result result, Writer out) throws IOException {
        switch (this) {
            case JSON -> ResultJson.write(result, out);
            case TOUR -> writeTour(result, out);
        }
    }

    private String extension() {
        return "." + Labels.of(this);
    }

    private static void writeTour(Result result, Writer out) throws IOException {
        Problem problem = result.problem();
        int length =
                result.routes().stream().mapToInt(route -> route.size() + 1).sum();
        out.write("NAME : " + problem.name().replaceAll("\\s", " ") + "\n");
        out.write("COMMENT : " + problem.objective() + " " + result.objective() + ", " + result.status() + "\n");
        out.write("TYPE : TOUR\nDIMENSION : " + length + "\nTOUR_SECTION\n");
        for (List<String> route : result.routes()) {
            out.write(problem.id(0) + "\n");
            for (String id : route) {
                out.write(id + "\n");
            }
        }
        out.write("-1\nEOF\n");
    }
}

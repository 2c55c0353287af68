package dev.hybrid.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table of texts, for a terminal, a page or a Markdown file.
 *
 * @param alignment l or r for each column
 */
public record TextTable(String alignment, List<String> headings, List<List<String>> rows) {
    TextTable withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new TextTable(
                kept.stream()
                        .map(column -> alignment.substring(column, column + 1))
                        .collect(Collectors.joining()),
                kept.stream().map(headings::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** Indented, and lined up with spaces. */
    public List<String> lines() {
        List<List<String>> all = new ArrayList<>(rows);
        all.add(0, headings);
        int[] widths = new int[headings.size()];
        all.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        List<String> lines = new ArrayList<>();
        for (List<String> row : all) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ").append(isRight(column) ? padding + row.get(column) : row.get(column) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    public String markdown() {
        StringBuilder text = new StringBuilder(markdownRow(headings));
        alignment.chars().forEach(side -> text.append(side == 'r' ? "|--:" : "|---"));
        text.append("|\n");
        rows.forEach(row -> text.append(markdownRow(row)));
        return text.toString();
    }

    /** A float that needs no package. */
    public String latex(String caption) {
        return "\\begin{table}\n\\centering\n\\caption{" + latexText(caption) + "}\n\\begin{tabular}{" + alignment
                + "}\n\\hline\n"
                + latexRow(headings) + "\\hline\n"
                + rows.stream().map(TextTable::latexRow).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\n\\end{table}\n";
    }

    private static String latexRow(List<String> row) {
        return row.stream().map(TextTable::latexText).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /** Braces keep a bracket or a star from being read as an option of the row before, and hyphens from joining. */
    private static String latexText(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char letter : text.replaceAll("\\R", " ").toCharArray()) {
            escaped.append(
                    switch (letter) {
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + letter;
                        case '[', ']', '*' -> "{" + letter + "}";
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        default -> String.valueOf(letter);
                    });
        }
        return escaped.toString().replaceAll("-(?=-)", "-{}");
    }

    /** For the template {@code grid}. */
    public Map<String, Object> model() {
        return Map.of(
                "headings",
                cells(headings),
                "rows",
                rows.stream().map(row -> Map.of("cells", cells(row))).toList());
    }

    private List<Map<String, Object>> cells(List<String> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> Map.<String, Object>of("text", row.get(column), "right", isRight(column)))
                .toList();
    }

    private boolean isRight(int column) {
        return alignment.charAt(column) == 'r';
    }

    private static String markdownRow(List<String> row) {
        return row.stream()
                .map(cell -> cell.replaceAll("[\\\\|<>&*`\\[\\]]", "\\\\$0").replaceAll("\\R", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}

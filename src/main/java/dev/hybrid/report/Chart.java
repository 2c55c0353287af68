package dev.hybrid.report;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lines over two axes, for the template {@code chart} or as a file of its own. */
public final class Chart {
    /** Points nearer than this, in percent of the width, would not show apart. */
    private static final double RESOLUTION = 0.1;

    /** Where the legend of a file begins, and how high its lines are, in pixels. */
    private static final int LEGEND_TOP = 404;

    private static final int LEGEND_LINE = 20;

    private final String title;
    private final String caption;
    private final Axis across;
    private final Axis up;
    private final List<Map<String, Object>> series = new ArrayList<>();

    /** The title says what goes up, and the caption what goes across. */
    public Chart(String title, String caption, Axis across, Axis up) {
        this.title = title;
        this.caption = caption;
        this.across = across;
        this.up = up;
    }

    /** Adds points as pairs of x and y. A stepped line keeps each value until the next. */
    public Chart line(String name, String colour, List<double[]> points, boolean stepped, boolean dashed) {
        StringBuilder line = new StringBuilder();
        StringBuilder dots = new StringBuilder();
        for (int index = 0; index < points.size(); index++) {
            double x = across.percent(points.get(index)[0]);
            boolean hidden = index > 0
                    && index + 1 < points.size()
                    && (int) (across.percent(points.get(index + 1)[0]) / RESOLUTION) == (int) (x / RESOLUTION);
            if (!hidden) {
                String y = Page.at(100 - up.percent(points.get(index)[1]));
                line.append(index == 0 ? "M" : stepped ? "H" : "L")
                        .append(Page.at(x))
                        .append(index > 0 && stepped ? "V" : " ")
                        .append(y);
                dots.append('M').append(Page.at(x)).append(' ').append(y).append("h0");
            }
        }
        series.add(Map.of("name", name, "colour", colour, "line", line, "dots", dots, "dashed", dashed));
        return this;
    }

    /** Writes an SVG file that needs no style sheet. */
    public void writeSvg(Writer out) {
        List<Map<String, Object>> keys = new ArrayList<>();
        for (Map<String, Object> line : legend()) {
            Map<String, Object> key = new HashMap<>(line);
            key.put("y", LEGEND_TOP + LEGEND_LINE * keys.size());
            keys.add(key);
        }
        Map<String, Object> model = new HashMap<>(model());
        model.put("keys", keys);
        model.put("height", LEGEND_TOP + LEGEND_LINE * keys.size());
        Page.write("figure", model, out);
    }

    private List<Map<String, Object>> legend() {
        Set<Object> names = new HashSet<>();
        return series.stream().filter(one -> names.add(one.get("name"))).toList();
    }

    public Map<String, Object> model() {
        int widest = up.ticks().stream()
                .mapToInt(tick -> up.label().apply(tick).length())
                .max()
                .orElse(1);
        return Map.of(
                "title",
                title,
                "caption",
                caption,
                "across",
                across.model(false),
                "up",
                up.model(true),
                "series",
                series,
                "legend",
                legend(),
                "margin",
                widest + 1);
    }
}

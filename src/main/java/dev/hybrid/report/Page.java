package dev.hybrid.report;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Fills the templates beside this class. They escape every text, and a page loads nothing and runs no script. */
public final class Page {
    /** A regular expression for how every page begins, by which an earlier one is known. */
    public static final String OPENING = "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n(<meta .*\n)*"
            + "<meta http-equiv=\"Content-Security-Policy\""
            + " content=\"default-src 'none'; style-src 'unsafe-inline'\">\n";

    /** Colours that differ also for most colour-blind readers (Okabe and Ito), then others. */
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5d3a9b", "#7f7f2a", "#a50f15",
            "#4d4d4d", "#e7128a", "#66b81e", "#8c5a2b", "#00306b");

    private static final DefaultMustacheFactory TEMPLATES = new DefaultMustacheFactory(Page::template);

    private Page() {}

    public static void write(String template, Map<String, Object> model, Writer out) {
        TEMPLATES.compile(template + ".html").execute(out, new Object[] {Map.of("style", style()), model});
    }

    /** The style sheet of all that the templates draw. */
    public static String style() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    static int colours() {
        return COLOURS.size();
    }

    /** A coordinate, to two decimals. */
    static String at(double value) {
        return Double.toString(Math.rint(100 * value) / 100 + 0.0);
    }

    private static Reader template(String name) {
        return new InputStreamReader(
                Objects.requireNonNull(Page.class.getResourceAsStream(name), name), StandardCharsets.UTF_8);
    }
}

package dev.hybrid.server;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.TravelMode;
import dev.hybrid.request.Sources;
import dev.hybrid.roads.Roads;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** The files and flags that a request brings. No name in it is ever opened as a path. */
final class Form implements Sources {
    private static final int MAX_PARTS = 100;
    private static final int MAX_FLAG_BYTES = 4096;
    private static final int MAX_NAME = 100;

    /** curl calls any body a form, so only one with the stops as a field counts as that. */
    private static final Pattern FIELDS = Pattern.compile("([\\w-]++=[^&\\s]*+&){0,50}?stops=");

    private record Upload(String name, byte[] bytes) {}

    private final List<String> parts;
    private final ServerSettings settings;
    private final Map<String, Upload> uploads = new LinkedHashMap<>();
    private final List<Map.Entry<String, String>> flags = new ArrayList<>();

    Form(Request request, byte[] body, List<String> parts, ServerSettings settings) {
        this.parts = parts;
        this.settings = settings;
        decode(
                Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""),
                (key, value) -> flags.add(Map.entry(key, value)));
        String type = Objects.requireNonNullElse(request.getHeaders().get("Content-Type"), "");
        boolean encoded = type.toLowerCase(Locale.ROOT).startsWith("application/x-www-form-urlencoded");
        String text = encoded ? new String(body, StandardCharsets.ISO_8859_1) : "";
        if (type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            readParts(type, body);
        } else if (FIELDS.matcher(text).lookingAt()) {
            decode(text, (key, value) -> add(key, key, value.getBytes(StandardCharsets.UTF_8)));
        } else if (text.lines().limit(2).count() == 1 && text.matches("(?s)\\s*+[^{\\[<\\s][^\\x00]{40,}+")) {
            throw Refusal.of(
                    parts.get(0),
                    "The body is a single line. Send a file with curl --data-binary, since -d drops its line ends.");
        } else if (body.length > 0) {
            add(parts.get(0), parts.get(0), body);
        }
    }

    private static void decode(String text, BiConsumer<String, String> pairs) {
        try {
            UrlEncoded.decodeTo(text, pairs, StandardCharsets.UTF_8, MAX_PARTS);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Refusal(
                    Refusal.BAD_INPUT,
                    "The query or the form cannot be decoded. Percent-encode it as UTF-8, with up to " + MAX_PARTS
                            + " keys.");
        }
    }

    private void readParts(String type, byte[] body) {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxParts(MAX_PARTS)
                .maxSize(Long.MAX_VALUE)
                .maxPartSize(Long.MAX_VALUE)
                .maxMemoryPartSize(Long.MAX_VALUE)
                .build();
        try (MultiPartFormData.Parts all = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), type, inMemory)) {
            for (MultiPart.Part part : all) {
                String key = Objects.requireNonNullElse(part.getName(), "");
                byte[] bytes = BufferUtil.toArray(Content.Source.asByteBuffer(part.createContentSource()));
                // A browser sends a file input that was left empty as an empty file without a name.
                if (bytes.length > 0 || !"".equals(part.getFileName())) {
                    add(key, Objects.requireNonNullElse(part.getFileName(), key), bytes);
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw new Refusal(
                    Refusal.BAD_INPUT,
                    "The form cannot be decoded. Send whole multipart/form-data, with up to " + MAX_PARTS + " parts.");
        }
    }

    private void add(String key, String name, byte[] bytes) {
        if (!parts.contains(key)) {
            if (bytes.length > MAX_FLAG_BYTES || !name.equals(key)) {
                throw new Refusal(
                        Refusal.BAD_INPUT,
                        "The form has a file " + Tokens.quote(key) + ". Call its files " + String.join(", ", parts)
                                + ".");
            }
            flags.add(Map.entry(key, new String(bytes, StandardCharsets.UTF_8)));
            return;
        }
        String plain = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cc}", " ")
                .strip();
        if (uploads.put(key, new Upload(plain.isEmpty() || plain.length() > MAX_NAME ? key : plain, bytes)) != null) {
            throw Refusal.of(key, "The form has " + key + " twice. Send one.");
        }
    }

    List<Map.Entry<String, String>> flags() {
        return flags;
    }

    long bytes() {
        return uploads.values().stream()
                .mapToLong(upload -> upload.bytes.length)
                .sum();
    }

    /** The first of the parts. */
    TextFile stops() {
        TextFile stops = file(parts.get(0), null);
        if (stops == null) {
            throw Refusal.of(
                    parts.get(0), "There are no stops. Send them as the body, or as the part \"stops\" of a form.");
        }
        return stops;
    }

    @Override
    public @Nullable TextFile file(String flag, @Nullable Path named) {
        Upload upload = uploads.get(flag);
        if (upload == null && named != null) {
            throw Refusal.of(
                    flag,
                    "The plan was made with a file for " + flag + ". Add it to the form as the part \"" + flag + "\".");
        }
        return upload == null
                ? null
                : TextFile.of(upload.name, upload.bytes, settings.limits().unpackedMegabytes());
    }

    @Override
    public @Nullable Roads roads(@Nullable Path named, @Nullable TravelMode mode) {
        Map<TravelMode, Roads> maps = settings.roads();
        if (maps.isEmpty() ? named != null : mode != null && !maps.containsKey(mode)) {
            throw new InputException("This server has no map" + (mode == null ? "" : " for travel by " + mode)
                    + ". Start it with --roads and --profile.");
        }
        return mode == null ? maps.values().stream().findFirst().orElse(null) : maps.get(mode);
    }

    /** The part whose file a message begins with; empty if there is none. */
    String field(String message) {
        return uploads.entrySet().stream()
                .filter(entry -> message.startsWith(entry.getValue().name + ":")
                        || message.startsWith(entry.getValue().name + " "))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }
}

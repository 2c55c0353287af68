package dev.hybrid.io.vroom;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hybrid.io.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a job is, or where a vehicle starts or ends.
 *
 * @param index its row in the request's matrices, or -1
 * @param coordinates longitude and latitude as they were written; empty if they were not
 */
record VroomLocation(int index, List<BigDecimal> coordinates) {
    /** Null if the owner has neither the key nor its index. The size is that of the matrices, or 0 without them. */
    static @Nullable VroomLocation read(Json owner, String key, int size) {
        Json pair = owner.get(key);
        Json index = owner.get(key + "_index");
        if (pair.isNull() && index.isNull()) {
            return null;
        }
        List<BigDecimal> coordinates = pair.list().stream().map(Json::decimal).toList();
        if (size == 0 && pair.isNull()) {
            throw index.error("\"" + key + "_index\" needs a matrix for the vehicles' profile."
                    + " Give it in \"matrices\", or \"" + key + "\" as [lon, lat].");
        }
        if (!pair.isNull() && (coordinates.size() != 2 || (size == 0 && !isOnGlobe(coordinates)))) {
            throw pair.error("\"" + key + "\" is no place on the globe. Write it as [lon, lat], in that order.");
        }
        if (size > 0 && (index.isNull() || index.whole() < 0 || index.whole() >= size)) {
            throw index.error("\"" + key + "_index\" is " + (index.isNull() ? "missing" : "outside the matrix")
                    + ". Give a row from 0 to " + (size - 1) + ".");
        }
        return new VroomLocation(size == 0 ? -1 : index.small(), coordinates);
    }

    private static boolean isOnGlobe(List<BigDecimal> pair) {
        return pair.size() == 2
                && Math.abs(pair.get(0).doubleValue()) <= 180
                && Math.abs(pair.get(1).doubleValue()) <= 90;
    }

    boolean isOnGlobe() {
        return isOnGlobe(coordinates);
    }

    /** Latitude and longitude, in that order. */
    double[] position() {
        return new double[] {
            coordinates.get(1).doubleValue(), coordinates.get(0).doubleValue()
        };
    }

    /** The same for two locations exactly if they are one place. */
    String name() {
        return index >= 0 ? "index " + index : "[" + position()[1] + ", " + position()[0] + "]";
    }

    void write(JsonGenerator json) throws IOException {
        if (!coordinates.isEmpty()) {
            json.writeFieldName("location");
            json.writeArray(new double[] {position()[1], position()[0]}, 0, 2);
        }
        if (index >= 0) {
            json.writeNumberField("location_index", index);
        }
    }
}

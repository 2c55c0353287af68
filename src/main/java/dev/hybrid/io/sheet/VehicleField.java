package dev.hybrid.io.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column of a fleet sheet, or a key of a vehicle in JSON, can hold. */
public enum VehicleField {
    ID("id", "vehicleid vehicle name vehiclename van truck car driver technician courier crew team plate no nr number"),
    START("start", "startid startstop startlocation startdepot startsat depot from home base origin"),
    END("end", "endid endstop endlocation enddepot endsat finish to destination"),
    RETURNS("returns", "return returntodepot roundtrip"),
    OPEN("open", "opens shiftstart shiftopen shiftfrom starttime earliest availablefrom workstart twstart"),
    CLOSE("close", "closes shiftend shiftclose shiftto shiftuntil endtime latest until availableuntil workend twend"),
    SHIFT("shift", "hours workinghours window timewindow"),
    CAPACITY("capacity", "cap maxload payload load"),
    MAX_DURATION("maxDuration", "maximumduration maxtime maxworktime maxshift durationlimit"),
    SKILLS("skills", "skill qualifications qualification"),
    FIXED_COST("fixedCost", "fixed fixedprice usagecost dailycost costperday"),
    TRAVEL_COST("travelCost", "variablecost unitcost costperunit costperminute"),
    BREAK_OPEN("breakOpen", "breakopens breakfrom breakearliest breakstart lunchopen lunchfrom lunchstart"),
    BREAK_CLOSE("breakClose", "breakcloses breaklatest breakby breakuntil breakto lunchclose lunchuntil"),
    BREAK_END("breakEnd", "breakends lunchend"),
    BREAK_LENGTH("breakLength", "breakduration breakminutes breakmin lunchlength lunchduration"),
    BREAK("break", "breakwindow lunch lunchbreak"),
    COUNT("count", "quantity qty");

    private final String label;
    private final List<String> keys;

    VehicleField(String label, String synonyms) {
        this.label = label;
        keys = List.of((label.toLowerCase(Locale.ROOT) + " " + synonyms).split(" ", -1));
    }

    static @Nullable VehicleField of(String heading) {
        String key = StopField.key(heading);
        return Arrays.stream(values())
                .filter(field -> field.keys.contains(key))
                .findFirst()
                .orElse(null);
    }

    /** Lower for a heading that names this field more plainly. */
    int rank(String heading) {
        return keys.indexOf(StopField.key(heading));
    }

    @Override
    public String toString() {
        return label;
    }
}

package dev.hybrid.io.sheet;

import dev.hybrid.problem.EnumNames;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column of a CSV of stops, or a key of a stop in JSON, can hold. */
public enum StopField {
    ID("id stopid customerid locationid nodeid orderid name stopname customername stop"
            + " customer client location site label node title place address no nr number"),
    X("x xcoord xcoordinate easting"),
    Y("y ycoord ycoordinate northing"),
    LAT("lat latitude"),
    LON("lon lng long longitude"),
    OPEN("open opens opening openingtime opentime ready readytime" + " earliest earlieststart twstart twopen twearly"
            + " windowstart timewindowstart start starttime from notbefore"),
    CLOSE("close closes closing closingtime closetime due duedate"
            + " duetime dueby deliverby deadline latest lateststart twend twclose twlate"
            + " windowend timewindowend end endtime to until notafter"),
    SERVICE("service servicetime serviceduration serviceminutes servicemin duration dwell dwelltime stoptime"),
    DEMAND("demand load quantity qty demandkg loadkg weightkg"),
    PRIZE("prize profit score reward value revenue"),
    WEIGHT("weight priority importance urgency"),
    REQUIRED("required mandatory must mustvisit"),
    SKILLS("skills skill requiredskills requiredskill skillsrequired skillrequired skillsneeded qualifications"
            + " qualification"),
    LATE_PRICE("lateprice latecost latepenalty latenesspenalty latenessprice latenesscost latefee"),
    PENALTY("penalty skippenalty droppenalty dropcost skipcost omissionpenalty");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");

    private final String synonyms;

    StopField(String synonyms) {
        this.synonyms = " " + synonyms + " ";
    }

    /** The field for which a heading stands, or null. A weight in kilograms is a demand. */
    static @Nullable StopField of(String heading) {
        for (StopField field : values()) {
            if (field.rank(heading) >= 0) {
                if (field == PENALTY && unit(heading).matches("(?!(per)?(stop|order|job)).*(late|min|hour|delay).*")) {
                    return LATE_PRICE;
                }
                return field == WEIGHT && unit(heading).matches("kg|g|t|lbs?|tons?|tonnes?") ? DEMAND : field;
            }
        }
        return null;
    }

    /** Lower for a heading that names this field more plainly, and negative for one that does not name it. */
    public int rank(String heading) {
        return synonyms.indexOf(" " + key(heading) + " ");
    }

    /** The heading without its case, its punctuation and what is in brackets. */
    public static String key(String heading) {
        return PUNCTUATION
                .matcher(BRACKETS.matcher(heading).replaceAll(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** What a heading has in brackets. */
    static String unit(String heading) {
        Matcher brackets = BRACKETS.matcher(heading);
        return brackets.find() ? key(brackets.group(1)) : "";
    }

    @Override
    public String toString() {
        return this == LATE_PRICE ? "latePrice" : EnumNames.of(this);
    }
}

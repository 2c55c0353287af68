package dev.hybrid.io.benchmark;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB files, with the keywords that LKH and VRPLIB add. */
public final class TsplibReader {

    private static final int HEADER_LINES = 50;
    private static final Map<String, Keyword> KEYWORDS = new HashMap<>();

    /** The sections whose values PICKUP_AND_DELIVERY_SECTION has too. */
    private static final List<Keyword> OVERLAPPING = List.of(
            Keyword.DEMAND_SECTION,
            Keyword.LINEHAUL_SECTION,
            Keyword.TIME_WINDOW_SECTION,
            Keyword.SERVICE_TIME_SECTION);

    static {
        for (Keyword keyword : Keyword.values()) {
            KEYWORDS.put(keyword.name(), keyword);
        }
    }

    private final TextFile file;
    private final boolean hasMatrix;
    private final Tokens tokens;
    private final ProblemBuilder builder = Problem.builder();
    private final Set<Keyword> seen = EnumSet.noneOf(Keyword.class);
    private final NodeTable nodes;
    private final VehicleTable fleet;
    private final GoodsSections goods;
    private @Nullable TsplibType kind;
    private @Nullable EdgeWeightType type;
    private @Nullable MatrixLayout layout;
    private int dimension;
    private double scale = 1;
    private double gridSize = 1_000_000;
    private double serviceTime;
    private long vehicles;
    private double maxLength = Double.POSITIVE_INFINITY;
    private double maxDuration = Double.POSITIVE_INFINITY;
    private double delayBudget;
    private double @Nullable [][] delays;

    /** With {@code hasMatrix}, the travel times come from another file. */
    public TsplibReader(TextFile file, boolean hasMatrix) {
        this.file = file;
        this.hasMatrix = hasMatrix;
        this.tokens = new Tokens(file);
        this.nodes = new NodeTable(tokens);
        this.fleet = new VehicleTable(tokens);
        this.goods = new GoodsSections(file, tokens, nodes, builder);
    }

    /** Tells this format from a CSV whose first heading is a keyword, such as Name. */
    public static boolean statesDimension(TextFile file) {
        return file.text()
                .lines()
                .limit(HEADER_LINES)
                .anyMatch(line -> line.strip().matches("(?i)DIMENSION[\\h:]++\\d.*"));
    }

    /** Whether the next token is a keyword of the format, or at least looks like a section's. */
    public static boolean atKeyword(Tokens tokens) {
        if (!tokens.atWord()) {
            return false;
        }
        String word = tokens.peekKeyword().toUpperCase(Locale.ROOT);
        return KEYWORDS.containsKey(word) || word.endsWith("_SECTION");
    }

    public ProblemBuilder read() {
        builder.name(file.stem());
        while (tokens.hasNext() && !seen.contains(Keyword.EOF)) {
            String word = tokens.keyword();
            Keyword keyword = KEYWORDS.get(word.toUpperCase(Locale.ROOT));
            if (keyword == null) {
                throw tokens.error(Tokens.quote(word) + " is not a keyword that hybrid supports."
                        + " Correct it, or remove it if the problem is the same without.");
            }
            if (!seen.add(keyword) && keyword != Keyword.COMMENT) {
                throw tokens.error(keyword + " appears twice. Keep one.");
            }
            if (keyword.name().endsWith("_SECTION")) {
                readSection(keyword);
            } else {
                readSetting(keyword);
            }
        }
        if (tokens.hasNext() && atKeyword(tokens) && !tokens.peekKeyword().equalsIgnoreCase("EOF")) {
            throw tokens.errorAhead("more data follows EOF. Move EOF to the end, or keep one problem in a file.");
        }
        return finish();
    }

    private void readSetting(Keyword keyword) {
        if (keyword != Keyword.EOF
                && keyword != Keyword.COMMENT
                && keyword != Keyword.NAME
                && !tokens.hasNextOnLine()) {
            throw tokens.error(keyword + " has no value. Write it after the colon.");
        }
        switch (keyword) {
            case NAME -> {
                String name = tokens.restOfLine();
                builder.name(name.isEmpty() ? file.stem() : name);
            }
            case TYPE -> readType();
            case DIMENSION -> readDimension();
            case CAPACITY -> builder.capacity(tokens.amount("CAPACITY"));
            case DISTANCE -> maxLength = tokens.amount("DISTANCE");
            case VEHICLES, SALESMEN -> readVehicles(keyword);
            case VEHICLES_MAX_DURATION -> maxDuration = tokens.amount("VEHICLES_MAX_DURATION");
            case SERVICE_TIME -> serviceTime = tokens.amount("SERVICE_TIME");
            case DELAY_BUDGET -> delayBudget = tokens.amount("DELAY_BUDGET");
            case DELAY_FACTOR -> builder.delayFactor(tokens.amount("DELAY_FACTOR"));
            case SCALE -> readScale();
            case GRID_SIZE -> gridSize = tokens.amount("GRID_SIZE");
            case EDGE_WEIGHT_TYPE -> {
                String name = tokens.word("a type");
                type = tokens.located(() -> EnumNames.parse(EdgeWeightType.class, name));
            }
            case EDGE_WEIGHT_FORMAT -> {
                String name = tokens.word("a format");
                if (!name.equalsIgnoreCase("FUNCTION")) {
                    layout = tokens.located(() -> EnumNames.parse(MatrixLayout.class, name));
                }
            }
            default -> tokens.restOfLine();
        }
        if (tokens.hasNextOnLine()) {
            throw tokens.error(Tokens.quote(tokens.restOfLine()) + " follows the value of " + keyword + ". Remove it.");
        }
    }

    private void readType() {
        String name = tokens.word("a type");
        kind = tokens.located(() -> TsplibType.of(name));
        builder.open(kind == TsplibType.OVRP);
        tokens.restOfLine();
    }

    private void readVehicles(Keyword keyword) {
        long count = tokens.whole(keyword.name());
        if (vehicles > 0 && count != vehicles) {
            throw tokens.error("VEHICLES and SALESMEN give different numbers of vehicles. Keep one.");
        }
        vehicles = count;
        tokens.located(() -> builder.vehicles((int) Math.max(0, Math.min(count, Integer.MAX_VALUE))));
    }

    private void readScale() {
        scale = tokens.amount("SCALE");
        if (scale == 0) {
            throw tokens.error("SCALE is 0, which leaves no distances. Give 1 or more.");
        }
    }

    private void readDimension() {
        long stops = tokens.whole("DIMENSION");
        if (stops < 1) {
            throw tokens.error("DIMENSION is " + stops + ". Give the number of stops, the depot included.");
        }
        tokens.requireWithinLimit(stops, false);
        dimension = (int) stops;
    }

    private void readSection(Keyword section) {
        if (dimension == 0) {
            throw tokens.error(section + " comes before DIMENSION. Put a line such as \"DIMENSION : 51\" above it.");
        }
        String name = section.name();
        switch (section) {
            case NODE_COORD_SECTION -> {
                int axes = requireType().axes();
                nodes.read(name, dimension, axes, "a coordinate", Stop::at);
            }
            case DISPLAY_DATA_SECTION -> {
                boolean wanted = requireType() == EdgeWeightType.EXPLICIT;
                nodes.read(name, dimension, 2, "a coordinate", (stop, at) -> wanted ? stop.at(at) : stop);
            }
            case DEMAND_SECTION, LINEHAUL_SECTION ->
                nodes.read(name, dimension, 1, "a demand", (stop, row) -> stop.demand(row[0]));
            case PRIZE_SECTION -> nodes.read(name, dimension, 1, "a prize", (stop, row) -> stop.prize(row[0]));
            case WEIGHT_SECTION -> nodes.read(name, dimension, 1, "a weight", (stop, row) -> stop.weight(row[0]));
            case SERVICE_TIME_SECTION -> nodes.read(name, dimension, 1, "a time", (stop, row) -> stop.service(row[0]));
            case TIME_WINDOW_SECTION ->
                nodes.read(name, dimension, 2, "a time", (stop, row) -> stop.window(row[0], row[1]));
            case EDGE_WEIGHT_SECTION -> readMatrix();
            case DELAY_SECTION -> {
                tokens.requireWithinLimit(dimension, true);
                delays = MatrixLayout.FULL_MATRIX.read(tokens, dimension);
            }
            case BACKHAUL_SECTION -> goods.readBackhauls(dimension, kind);
            case PICKUP_AND_DELIVERY_SECTION -> goods.readPickupsAndDeliveries(kind, dimension);
            case RELEASE_TIME_SECTION -> nodes.read(name, dimension, 1, "a time", (stop, row) -> stop.release(row[0]));
            case DEPOT_SECTION -> readDepots();
            default -> fleet.read(name, vehicles, file.name());
        }
    }

    private void readMatrix() {
        if (requireType() != EdgeWeightType.EXPLICIT) {
            throw tokens.error("a matrix follows, but EDGE_WEIGHT_TYPE is " + type + ". Set it to EXPLICIT.");
        }
        MatrixLayout known = layout;
        if (known == null) {
            throw tokens.error("the matrix has no EDGE_WEIGHT_FORMAT. Put one above it, such as FULL_MATRIX.");
        }
        tokens.requireWithinLimit(dimension, true);
        builder.adoptMatrix(known.read(tokens, dimension));
        if (tokens.hasNext() && !tokens.atWord()) {
            throw tokens.errorAhead("the matrix goes on after the " + known.entries(dimension) + " numbers that "
                    + dimension + " stops need as " + known + ". Correct the DIMENSION or the EDGE_WEIGHT_FORMAT.");
        }
    }

    /** The closing -1 may be missing. */
    private void readDepots() {
        Set<String> depots = new LinkedHashSet<>(List.of(Long.toString(tokens.whole("the depot"))));
        while (tokens.hasNext() && !tokens.atWord()) {
            long depot = tokens.whole("the closing -1");
            if (depot == -1) {
                break;
            }
            if (!nodes.has(depot, dimension)) {
                throw tokens.error("the depot " + depot + " is no node. List the depots' numbers, then -1.");
            }
            depots.add(Long.toString(depot));
        }
        if (depots.size() == 1) {
            builder.depot(depots.iterator().next());
        } else {
            builder.depots(List.copyOf(depots));
        }
    }

    private EdgeWeightType requireType() {
        if (type == null) {
            throw tokens.error("EDGE_WEIGHT_TYPE is missing. Put a line such as \"EDGE_WEIGHT_TYPE : EUC_2D\" above"
                    + " the data.");
        }
        return type;
    }

    private ProblemBuilder finish() {
        Keyword needed = type == EdgeWeightType.EXPLICIT ? Keyword.EDGE_WEIGHT_SECTION : Keyword.NODE_COORD_SECTION;
        if (!seen.contains(needed)) {
            throw tokens.error("the file ends without " + needed + ". Check that it was saved or copied whole.");
        }
        if (seen.containsAll(Set.of(Keyword.DELAY_FACTOR, Keyword.DELAY_SECTION))) {
            builder.warn("DELAY_FACTOR was ignored in favour of DELAY_SECTION. Keep one.");
        }
        for (Keyword other : OVERLAPPING) {
            if (seen.containsAll(Set.of(Keyword.PICKUP_AND_DELIVERY_SECTION, other))) {
                throw tokens.error("PICKUP_AND_DELIVERY_SECTION and " + other + " give the same values. Keep one.");
            }
        }
        chooseObjective();
        chooseFleet();
        if (kind != null) {
            compareWithType(kind);
        }
        TsplibScale scaled = new TsplibScale(requireType().isScaled() && !hasMatrix ? scale : 1);
        if (scaled.factor() != 1) {
            builder.remark("SCALE multiplies all distances and times, so results and flags are in the scaled unit.");
        }
        tokens.located(() -> addStops(scaled));
        setLimits(scaled);
        if (!fleet.vehicles(scaled).isEmpty()) {
            builder.fleet(fleet.vehicles(scaled));
        }
        return builder.geometry(requireType().geometry(scaled.factor(), gridSize));
    }

    private void chooseObjective() {
        boolean timed = seen.contains(Keyword.TIME_WINDOW_SECTION) && !(kind != null && kind.isLatency());
        builder.objective(
                kind != null && (kind.isMixed() || kind.hasShipments() || kind.hasReturns())
                        ? Objective.COST
                        : seen.contains(Keyword.PRIZE_SECTION)
                                ? Objective.PRIZE
                                : timed ? Objective.COST : Objective.LATENCY);
    }

    /** No plan needs more vehicles than there are customers. */
    private void chooseFleet() {
        boolean fleet = kind == null
                ? seen.containsAll(Set.of(Keyword.CAPACITY, Keyword.DEMAND_SECTION))
                        && !seen.contains(Keyword.PRIZE_SECTION)
                : kind.isFleet();
        if (fleet && vehicles == 0) {
            builder.vehicles(Math.max(1, dimension - 1))
                    .remark("The file has no VEHICLES, so it allows one for each customer. --vehicles sets a limit.");
        }
    }

    /** Warns where the TYPE promises another problem than the keywords describe. */
    private void compareWithType(TsplibType stated) {
        expect(stated.hasCapacity() && !seen.contains(Keyword.CAPACITY_SECTION), Keyword.CAPACITY);
        if (stated == TsplibType.SDVRPTW && !seen.contains(Keyword.VEHICLES_ALLOWED_CLIENTS_SECTION)) {
            throw tokens.error(
                    "the TYPE is SDVRPTW, and no VEHICLES_ALLOWED_CLIENTS_SECTION says which vehicle may serve"
                            + " whom. Add it; if split deliveries are meant, hybrid cannot plan them.");
        }
        boolean collected = seen.contains(Keyword.PICKUP_AND_DELIVERY_SECTION);
        expect(stated.hasWindows() && !collected, Keyword.TIME_WINDOW_SECTION);
        expect(
                stated.hasShipments() || (stated.hasReturns() && !seen.contains(Keyword.BACKHAUL_SECTION)),
                Keyword.PICKUP_AND_DELIVERY_SECTION);
        expect(stated.hasReloads(), Keyword.VEHICLES_RELOAD_DEPOT_SECTION);
        expect(stated.isOrienteering() || stated.hasPenalties(), Keyword.PRIZE_SECTION);
        expect(stated == TsplibType.MTSP && vehicles == 0, Keyword.SALESMEN);
        if (stated.isFleet() && !stated.isMixed() && seen.contains(Keyword.PRIZE_SECTION)) {
            builder.warn("PRIZE_SECTION makes the most prize the default objective, whatever the travel costs."
                    + " To weigh the prizes left out against the travel, set the TYPE to PCVRPTW.");
        }
        if (stated == TsplibType.MLP) {
            builder.warn("Under TYPE MLP, LKH also counts the return to the depot. Here that takes --count-return.");
        }
    }

    private void expect(boolean promised, Keyword keyword) {
        if (promised && !seen.contains(keyword)) {
            builder.warn("The TYPE is " + kind + ", but there is no " + keyword + ". Check that the file is whole.");
        }
    }

    private ProblemBuilder addStops(TsplibScale scaled) {
        boolean penalties = kind != null && kind.isMixed() && seen.contains(Keyword.PRIZE_SECTION);
        for (Stop node : nodes.stops(dimension, type == EdgeWeightType.EXPLICIT)) {
            Stop stop = penalties ? node.prize(0).penalty(node.prize()) : node;
            builder.add(scaled.of(
                    seen.contains(Keyword.VEHICLES_ALLOWED_CLIENTS_SECTION) ? stop.skills(List.of(stop.id())) : stop));
        }
        if (serviceTime > 0 && seen.contains(Keyword.SERVICE_TIME_SECTION)) {
            return builder.warn("SERVICE_TIME was ignored in favour of SERVICE_TIME_SECTION; LKH does the opposite."
                    + " Keep one.");
        }
        return serviceTime > 0 ? builder.commonService(scaled.of(serviceTime)) : builder;
    }

    private void setLimits(TsplibScale scaled) {
        if (maxLength > 0) {
            builder.maxLength(scaled.of(maxLength));
        } else if (!seen.contains(Keyword.PICKUP_AND_DELIVERY_SECTION)) {
            builder.warn("DISTANCE is 0, and was read as no limit. Remove the line, or give the limit.");
        }
        builder.maxDuration(scaled.of(maxDuration));
        if (seen.contains(Keyword.DELAY_BUDGET)) {
            builder.delayBudget(scaled.of(delayBudget));
        }
        if (delays != null) {
            builder.delays(scaled.of(delays));
        }
    }
}

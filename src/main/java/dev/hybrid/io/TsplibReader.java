package dev.hybrid.io;

import dev.hybrid.problem.Labels;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Problem;
import dev.hybrid.problem.ProblemBuilder;
import dev.hybrid.problem.Stop;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB files, with the keywords that LKH and VRPLIB add. */
final class TsplibReader {
    private enum Keyword {
        NAME,
        COMMENT,
        TYPE,
        DIMENSION,
        CAPACITY,
        DISTANCE,
        VEHICLES,
        SALESMEN,
        SERVICE_TIME,
        DELAY_BUDGET,
        DELAY_FACTOR,
        SCALE,
        GRID_SIZE,
        EDGE_WEIGHT_TYPE,
        EDGE_WEIGHT_FORMAT,
        EDGE_DATA_FORMAT,
        NODE_COORD_TYPE,
        DISPLAY_DATA_TYPE,
        BEST_KNOWN,
        OPTIMUM,
        NODE_COORD_SECTION,
        DISPLAY_DATA_SECTION,
        EDGE_WEIGHT_SECTION,
        DEMAND_SECTION,
        SERVICE_TIME_SECTION,
        TIME_WINDOW_SECTION,
        WEIGHT_SECTION,
        PRIZE_SECTION,
        DELAY_SECTION,
        DEPOT_SECTION,
        BACKHAUL_SECTION,
        EOF
    }

    /** Types whose data this model would misread. */
    private static final Set<String> FOREIGN_TYPES =
            Set.of("SOP", "HCP", "HPP", "TOUR", "GTSP", "AGTSP", "PDTSP", "VRPB", "VRPBTW");

    private static final int HEADER_LINES = 50;
    private static final Map<String, Keyword> KEYWORDS = new HashMap<>();

    static {
        for (Keyword keyword : Keyword.values()) {
            KEYWORDS.put(keyword.name(), keyword);
        }
    }

    private final TextFile file;
    private final Tokens tokens;
    private final ProblemBuilder builder = Problem.builder();
    private final Set<Keyword> seen = EnumSet.noneOf(Keyword.class);
    private final NodeTable nodes;
    private @Nullable EdgeWeightType type;
    private @Nullable MatrixLayout layout;
    private int dimension;
    private double scale = 1;
    private double gridSize = 1_000_000;
    private double serviceTime;

    TsplibReader(TextFile file) {
        this.file = file;
        this.tokens = new Tokens(file);
        this.nodes = new NodeTable(tokens);
    }

    /** Tells this format from a CSV whose first heading is a keyword, such as Name. */
    static boolean statesDimension(TextFile file) {
        return file.text()
                .lines()
                .limit(HEADER_LINES)
                .anyMatch(line -> line.strip().matches("(?i)DIMENSION[\\h:]++\\d.*"));
    }

    /** Whether the next token is a keyword of the format, or at least looks like a section's. */
    static boolean atKeyword(Tokens tokens) {
        if (!tokens.atWord()) {
            return false;
        }
        String word = tokens.peekKeyword().toUpperCase(Locale.ROOT);
        return KEYWORDS.containsKey(word) || word.endsWith("_SECTION");
    }

    ProblemBuilder read() {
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
            case DISTANCE -> builder.maxLength(tokens.amount("DISTANCE"));
            case VEHICLES, SALESMEN -> {
                long vehicles = tokens.whole(keyword.name());
                tokens.located(() -> builder.vehicles((int) Math.max(0, Math.min(vehicles, Integer.MAX_VALUE))));
            }
            case SERVICE_TIME -> serviceTime = tokens.amount("SERVICE_TIME");
            case DELAY_BUDGET -> builder.delayBudget(tokens.amount("DELAY_BUDGET"));
            case DELAY_FACTOR -> builder.delayFactor(tokens.amount("DELAY_FACTOR"));
            case SCALE -> scale = tokens.amount("SCALE");
            case GRID_SIZE -> gridSize = tokens.amount("GRID_SIZE");
            case EDGE_WEIGHT_TYPE -> {
                String name = tokens.word("a type");
                type = tokens.located(() -> Labels.parse(EdgeWeightType.class, name));
            }
            case EDGE_WEIGHT_FORMAT -> {
                String name = tokens.word("a format");
                if (!name.equalsIgnoreCase("FUNCTION")) {
                    layout = tokens.located(() -> Labels.parse(MatrixLayout.class, name));
                }
            }
            default -> tokens.restOfLine();
        }
        if (tokens.hasNextOnLine()) {
            throw tokens.error(Tokens.quote(tokens.restOfLine()) + " follows the value of " + keyword + ". Remove it.");
        }
    }

    private void readType() {
        String name = tokens.word("a type").toUpperCase(Locale.ROOT);
        if (FOREIGN_TYPES.contains(name)) {
            throw tokens.error("a file of TYPE " + name + " is not a problem that hybrid solves."
                    + " Give a TSP, ATSP, TRP, TSPTW or VRP file.");
        }
        builder.open(name.equals("OVRP"));
        tokens.restOfLine();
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
            case DEMAND_SECTION -> nodes.read(name, dimension, 1, "a demand", (stop, row) -> stop.demand(row[0]));
            case PRIZE_SECTION -> nodes.read(name, dimension, 1, "a prize", (stop, row) -> stop.prize(row[0]));
            case WEIGHT_SECTION -> nodes.read(name, dimension, 1, "a weight", (stop, row) -> stop.weight(row[0]));
            case SERVICE_TIME_SECTION -> nodes.read(name, dimension, 1, "a time", (stop, row) -> stop.service(row[0]));
            case TIME_WINDOW_SECTION ->
                nodes.read(name, dimension, 2, "a time", (stop, row) -> stop.window(row[0], row[1]));
            case EDGE_WEIGHT_SECTION -> readMatrix();
            case DELAY_SECTION -> {
                tokens.requireWithinLimit(dimension, true);
                builder.delays(MatrixLayout.FULL_MATRIX.read(tokens, dimension));
            }
            case BACKHAUL_SECTION -> {
                // Only a file of TYPE VRPB means it; public CVRP files carry it along.
                while (tokens.hasNext() && !tokens.atWord()) {
                    tokens.whole("a node's number");
                }
            }
            default -> readDepot();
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

    private void readDepot() {
        long depot = tokens.whole("the depot");
        builder.depot(Long.toString(depot));
        if (tokens.hasNext() && !tokens.atWord() && tokens.whole("the closing -1") != -1) {
            throw tokens.error("there is a second depot, and hybrid plans from one. List one depot, then -1.");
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
        builder.objective(
                seen.contains(Keyword.PRIZE_SECTION)
                        ? Objective.PRIZE
                        : seen.contains(Keyword.TIME_WINDOW_SECTION) ? Objective.COST : Objective.LATENCY);
        boolean ownService = seen.contains(Keyword.SERVICE_TIME_SECTION);
        for (Stop stop : nodes.stops(dimension, type == EdgeWeightType.EXPLICIT)) {
            builder.add(ownService ? stop : stop.service(serviceTime));
        }
        return builder.geometry(requireType().geometry(scale, gridSize));
    }
}

package dev.hybrid;

import dev.hybrid.model.Feature;
import dev.hybrid.problem.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbers of a {@link RandomGoods}, all whole. The customers come first, and the depots follow. */
final class GoodsDay {
    /** No limit, or no road. */
    static final int NONE = 1_000_000;

    /** A price or a vehicle of -1 is none. The setups and the services are by kind of van. */
    static final class Place {
        int[][] windows = {{0, NONE}};
        int[] services = {0, 0};
        int[] setups = {0, 0};
        int[] demand;
        int[] pickup;
        int site = -1;
        int weight = -1;
        int prize;
        int release;
        int late = -1;
        int penalty = -1;
        int vehicle = -1;
        boolean cold;
    }

    record Pair(int pickup, int delivery, int[] amount) {}

    record Rest(int[][] windows, int length, boolean compulsory, int[] maxLoad) {}

    /** The end is -1 if it does not return. Profile 1 has its own matrix, and 2 takes twice as long as 0. */
    static final class Van {
        int start;
        int end;
        int open;
        int close;
        int[] capacity;
        int longest;
        int maxStops;
        int maxDistance;
        int maxTravel;
        boolean cold;
        int fixed;
        int rate;
        int perDistance;
        int perDuration;
        int perToll;
        int perWork;
        int profile;
        int kind;
        List<Rest> rests = new ArrayList<>();
        List<Integer> reloads = List.of();
    }

    final Objective objective;
    final int size;
    final int dimensions;
    final int budget;
    final int maxLength;
    final boolean countReturn;
    final int[][][] travel;
    final int[][] distances;
    final int[][] tolls;
    final int[][] delays;
    final List<Place> places = new ArrayList<>();
    final List<Pair> pairs = new ArrayList<>();
    final List<Van> vans = new ArrayList<>();

    /** The customers with which the first van begins. */
    final List<Integer> first = new ArrayList<>();

    private final Random random;
    private final Set<Feature> rules;
    private final boolean priced;
    private final boolean timed;
    private final boolean gaps;

    GoodsDay(Random random, int size, Objective objective, Set<Feature> rules) {
        this.random = random;
        this.size = size;
        this.objective = objective;
        this.rules = rules;
        dimensions = has(Feature.LOAD_DIMENSIONS) ? between(2, 3) : 1;
        budget = !has(Feature.SEVERAL_BREAKS) && oneIn(6) ? between(1, 10) : 0;
        maxLength = oneIn(8) ? between(70, 130) : NONE;
        countReturn = oneIn(2);
        priced = !objective.criterion().isBottleneck() && !oneIn(3);
        timed = objective == Objective.SLACK || !oneIn(4);
        gaps = timed && budget == 0 && objective != Objective.SLACK;
        int count = size + between(1, 2);
        int[][] standard = roads(count);
        travel = new int[][][] {
            standard,
            roads(count),
            Arrays.stream(standard)
                    .map(row -> Arrays.stream(row)
                            .map(time -> Math.min(NONE, 2 * time))
                            .toArray())
                    .toArray(int[][]::new)
        };
        distances = matrix(count, 20, oneIn(2));
        tolls = matrix(count, 9, true);
        delays = matrix(count, 5, false);
        IntStream.range(0, count).forEach(at -> places.add(at < size ? customer() : depot()));
        for (int left = between(1, 3) + size / 6; left > 0; left--) {
            vans.add(!vans.isEmpty() && oneIn(4) ? vans.get(0) : van());
        }
        tie();
    }

    /** Metric, or neither metric nor symmetric, with many zeros or not, and now and then with a road missing. */
    private int[][] roads(int count) {
        int[][] matrix = matrix(count, 20, oneIn(2));
        if (oneIn(3)) {
            int[][] at = Stream.generate(() -> random.ints(2, 0, 13).toArray())
                    .limit(count)
                    .toArray(int[][]::new);
            Arrays.setAll(
                    matrix,
                    from -> IntStream.range(0, count)
                            .map(to -> Math.abs(at[from][0] - at[to][0]) + Math.abs(at[from][1] - at[to][1]))
                            .toArray());
        }
        int from = random.nextInt(count);
        if (oneIn(6) && count > 1) {
            matrix[from][(from + between(1, count - 1)) % count] = NONE;
        }
        return matrix;
    }

    private int[][] matrix(int count, int most, boolean zeros) {
        int[][] matrix = new int[count][];
        Arrays.setAll(
                matrix,
                from -> IntStream.range(0, count)
                        .map(to -> from == to || (zeros && oneIn(3)) ? 0 : between(0, most))
                        .toArray());
        return matrix;
    }

    private Place customer() {
        Place place = new Place();
        int open = oneIn(3) ? 0 : between(0, 60);
        if (gaps && oneIn(4)) {
            place.windows = twoWindows(open, 80);
        } else if (timed) {
            place.windows = new int[][] {{open, open + between(30, 120 + 6 * size)}};
        }
        Arrays.fill(place.services, oneIn(2) ? between(0, 7) : 0);
        if (has(Feature.SETUPS)) {
            place.services[1] = oneIn(2) ? between(0, 7) : place.services[0];
            place.setups = new int[] {between(0, 6), between(0, 6)};
            place.site = between(-1, 1);
        }
        place.demand = load(() -> between(0, 4));
        place.pickup = load(() -> has(Feature.PICKUPS) && oneIn(2) ? between(1, 5) : 0);
        place.weight = oneIn(3) ? -1 : between(0, 3);
        place.prize = between(0, 60);
        place.release = has(Feature.RELEASES) && oneIn(2) ? between(1, 50) : 0;
        place.late = priced && timed && !has(Feature.SETUPS) && oneIn(3) ? between(0, 4) : -1;
        place.penalty = priced && oneIn(3) ? between(0, 120) : -1;
        place.cold = oneIn(8);
        return place;
    }

    private Place depot() {
        Place place = new Place();
        if (has(Feature.RELOADS)) {
            Arrays.fill(place.services, between(0, 6));
            place.windows = gaps && oneIn(4)
                    ? new int[][] {{0, between(10, 40)}, {between(45, 70), NONE}}
                    : new int[][] {{0, timed && oneIn(2) ? between(130, 200) + 6 * size : NONE}};
        }
        place.site = has(Feature.SETUPS) ? between(-1, 1) : -1;
        return place;
    }

    private int[][] twoWindows(int open, int longest) {
        int close = open + between(0, 11);
        int later = close + between(2, 25);
        return new int[][] {{open, close}, {later, later + between(0, longest)}};
    }

    private Van van() {
        Van van = new Van();
        van.start = between(size, places.size() - 1);
        van.end = oneIn(5) ? -1 : oneIn(2) ? van.start : between(size, places.size() - 1);
        van.open = timed && oneIn(2) ? between(0, 25) : 0;
        van.close = timed && !oneIn(3) ? van.open + between(110, 220) + 6 * size : NONE;
        boolean reloads = has(Feature.RELOADS) && (vans.isEmpty() || oneIn(2));
        van.reloads = !reloads
                ? List.of()
                : oneIn(4) ? IntStream.range(size, places.size()).boxed().toList() : List.of(van.start);
        van.capacity = load(() -> oneIn(4) ? NONE : reloads ? between(4, 9) : between(6, 8 + 2 * size));
        van.longest = oneIn(4) ? between(55, 130) : NONE;
        van.maxStops = limit(Feature.STOP_LIMIT, (size + 1) / 2, Math.max((size + 1) / 2, size - 1));
        van.maxDistance = limit(Feature.DISTANCE_LIMIT, 20, 20 + 8 * size);
        van.maxTravel = limit(Feature.TRAVEL_LIMIT, 25, 25 + 8 * size);
        van.cold = vans.isEmpty() || oneIn(2);
        van.fixed = priced && oneIn(2) ? between(0, 50) : 0;
        van.rate = priced ? between(0, 3) : objective == Objective.COST ? 1 : 0;
        van.perDistance = price();
        van.perDuration = price();
        van.perToll = price();
        van.perWork = price();
        van.profile = has(Feature.PROFILES) ? (vans.isEmpty() ? 0 : between(1, 2)) : 0;
        van.kind = between(0, 1);
        int breaks = has(Feature.SEVERAL_BREAKS)
                ? between(vans.isEmpty() ? 2 : 0, 3)
                : timed && budget == 0 && oneIn(3) ? 1 : 0;
        boolean compulsory = has(Feature.SEVERAL_BREAKS) && oneIn(3);
        for (int open = van.open + between(0, 30); van.rests.size() < breaks; open += between(0, 25)) {
            van.rests.add(new Rest(
                    compulsory && oneIn(2)
                            ? twoWindows(open, 40)
                            : new int[][] {{open, open + between(0, compulsory ? 50 : 25)}},
                    between(0, 12),
                    compulsory,
                    load(() -> compulsory && oneIn(3) ? between(0, 8) : NONE)));
        }
        return van;
    }

    /** Pairs customers into shipments, gives the first van its first stops, and ties a few others to one van. */
    private void tie() {
        int offset = random.nextInt(Math.max(1, size));
        for (int at = 0; has(Feature.SHIPMENTS) && at + 1 < size && (at == 0 || !oneIn(4)); at += 2) {
            Pair pair = new Pair((offset + at + 1) % size, (offset + at) % size, load(() -> between(0, 4)));
            pairs.add(pair);
            for (Place place : List.of(places.get(pair.pickup), places.get(pair.delivery))) {
                place.release = 0;
                place.demand = oneIn(4) ? place.demand : new int[dimensions];
            }
        }
        for (int tries = between(1, 2);
                has(Feature.FIRST_STOPS) && tries > 0 && first.size() < Math.min(size, vans.get(0).maxStops);
                tries--) {
            int drawn = random.nextInt(size);
            int stop = pairs.stream()
                    .filter(pair -> pair.delivery == drawn && !first.contains(pair.pickup))
                    .mapToInt(Pair::pickup)
                    .findAny()
                    .orElse(drawn);
            if (!first.contains(stop)) {
                first.add(stop);
            }
        }
        for (int stop = 0; stop < size; stop++) {
            places.get(stop).vehicle = !first.contains(stop) && oneIn(12) ? random.nextInt(vans.size()) : -1;
        }
    }

    private int limit(Feature rule, int least, int most) {
        return has(rule) && (vans.isEmpty() || oneIn(2)) ? between(least, most) : NONE;
    }

    private int price() {
        return has(Feature.ROUTE_PRICES) && oneIn(2) ? between(1, 3) : 0;
    }

    private int[] load(IntSupplier amount) {
        return IntStream.generate(amount).limit(dimensions).toArray();
    }

    /** Some rules have no meaning under some objectives. */
    boolean has(Feature rule) {
        return rules.contains(rule)
                && !(rule == Feature.SETUPS && objective == Objective.LATENCY)
                && !(rule == Feature.ROUTE_PRICES && objective.criterion().isBottleneck());
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}

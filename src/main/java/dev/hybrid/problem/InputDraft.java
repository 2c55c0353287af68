package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stops, their travel times and what the readers say of them, while a {@link ProblemBuilder} collects them. */
final class InputDraft {
    final List<Stop> stops = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> unused = new ArrayList<>();
    final MatrixDraft matrices = new MatrixDraft();
    final SheetRules sheet = new SheetRules();
    String name = "problem";
    String source = "";
    Geometry geometry = new Geometry(Metric.EUCLIDEAN, Rounding.NONE);

    /** Whether clock times, a speed, a map or a flag make minutes the unit of time, whatever else is named. */
    boolean minutes;

    boolean clock;
    boolean geographic;

    /** Whether the stops are the rows of a sheet, whose first need not be meant as a depot. */
    boolean rows;

    @Nullable
    TimeMatrix matrix;

    /** The unit of distance, if a format fixes it. */
    @Nullable
    Measure distance;

    @Nullable
    Midnight midnight;

    @Nullable
    Ways ways;

    @Nullable
    EarlierPlan earlier;

    Presentation presentation() {
        return new Presentation(
                name, minutes, clock, geographic, geometry.metric(), null, remarks, warnings, unused, ways);
    }

    UnitSettlement units(RulesDraft draft) {
        return new UnitSettlement(this, draft);
    }

    Problem build(RulesDraft draft, Stated stated) {
        Rules rules = located(() -> draft.checkedRules(stops, matrix != null));
        draft.applyCommonService(stops);
        draft.fleet.forEach(this::requireKnownProfile);
        requireDepot(draft);
        UnitSettlement units = located(() -> units(draft).requireConvertible(draft.currencies));
        List<Stop> converted = stops.stream()
                .map(stop -> draft.withoutIgnored(stop.in(units)))
                .map(stop -> sheet.hasIdlePins(draft) ? stop.vehicles(Set.of()) : stop)
                .toList();
        List<Vehicle> vehicles =
                draft.fleet.stream().map(vehicle -> vehicle.in(units)).toList();
        Goods goods = located(() -> Goods.of(converted, vehicles, draft, rows ? sheet : null));
        List<Stop> settled = converted.stream().map(goods::settle).toList();
        Fleet fleet =
                new Fleet(vehicles, draft.sharedDepots(), settled, goods, rules, Set.copyOf(draft.overriding), source);
        return located(() -> {
            List<String> doubts = new ArrayList<>(units.warnings());
            doubts.addAll(goods.dimensions().warnings());
            Map<String, String> idle = sheet.idleColumns(goods.limited(), draft);
            doubts.addAll(idle.values());
            doubts.addAll(sheet.warnings(goods.limited()));
            if (rows && draft.startsAtFirstRow()) {
                doubts.addAll(DepotWarnings.ofFirstRow(settled.subList(draft.firstRow, settled.size())));
            }
            Profiles profiles = new ProfileSources(this, draft.rounding, settled, fleet, units, doubts).profiles();
            Presentation shown = presentation()
                    .settled(units.time() == Measure.MINUTE, units.distance(), units.remarks())
                    .warning(doubts)
                    .passingOver(idle.keySet());
            Problem day = new Problem(
                    shown, settled, fleet, profiles, draft.delays(settled, units.time()), rules, stated, earlier);
            return earlier == null ? day : day.replanned(earlier);
        });
    }

    /** The first row is the depot if nothing else is, but a shipment's stop cannot be. */
    private void requireDepot(RulesDraft draft) {
        String first = stops.get(Math.min(draft.firstRow, stops.size() - 1)).id();
        if (rows
                && draft.startsAtFirstRow()
                && draft.shipments.stream()
                        .anyMatch(one ->
                                one.pickup().equals(first) || one.delivery().equals(first))) {
            throw new InputException(
                    source + "nothing says where the vehicles start, since the first row is a shipment's."
                            + " Add a row for the depot above it, or give the depot as LAT,LON or X,Y with --depot.");
        }
    }

    private void requireKnownProfile(Vehicle vehicle) {
        Vehicle.Values own = vehicle.values();
        if (!matrices.has(own.profile)) {
            throw new InputException((own.source.isEmpty() ? source : own.source) + vehicle + " has the profile \""
                    + own.profile + "\", which has no travel times. "
                    + (matrices.names().isEmpty()
                            ? "Give --roads for car, bike or foot, or a matrix under \"profiles\" in JSON."
                            : "Give one of " + String.join(", ", matrices.names()) + "."));
        }
    }

    private <T> T located(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(source + e.getMessage());
        }
    }
}

package dev.hybrid.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stops, their travel times and what the readers say of them, while a {@link ProblemBuilder} collects them. */
final class InputDraft {
    final List<Stop> stops = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> unused = new ArrayList<>();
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

    @Nullable
    Midnight midnight;

    @Nullable
    Ways ways;

    Presentation presentation() {
        return new Presentation(name, minutes, clock, geographic, geometry.metric(), remarks, warnings, unused, ways);
    }

    UnitSettlement units(RulesDraft draft) {
        return new UnitSettlement(stops, draft, matrix, minutes);
    }

    Problem build(RulesDraft draft, Stated stated) {

        Rules rules = located(() -> draft.checkedRules(stops, matrix != null));
        draft.applyCommonService(stops);
        UnitSettlement units = located(() -> units(draft).requireConvertible(draft.currencies));
        List<Stop> settled = stops.stream().map(stop -> stop.in(units)).toList();
        List<Vehicle> vehicles =
                draft.fleet.stream().map(vehicle -> vehicle.in(units)).toList();
        Fleet fleet = new Fleet(vehicles, draft.sharedDepots(), settled, rules, Set.copyOf(draft.overriding), source);
        return located(() -> {
            List<String> doubts = new ArrayList<>(units.warnings());
            if (rows && draft.startsAtFirstRow()) {
                doubts.addAll(DepotWarnings.ofFirstRow(settled.subList(draft.firstRow, settled.size())));
            }
            Travel travel = travel(settled, draft.rounding, units.time(), doubts);
            Presentation shown = presentation()
                    .settled(units.time() == Measure.MINUTE, units.remarks())
                    .warning(doubts);
            return new Problem(shown, settled, fleet, travel, draft.delays(settled, units.time()), rules, stated);
        });
    }

    private <T> T located(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(source + e.getMessage());
        }
    }

    private Travel travel(
            List<Stop> settled, @Nullable Rounding rounding, @Nullable Measure time, List<String> doubts) {
        if (rounding != null && (matrix != null || geometry.metric() != Metric.EUCLIDEAN)) {
            throw new InputException("A rounding applies to Euclidean distances only, and these travel times are "
                    + (matrix != null ? "a matrix" : "of another kind") + ". Leave out --rounding.");
        }
        if (matrix != null) {
            return matrix.in(time, settled, doubts::add);
        }
        return new CoordinateTravel(settled, rounding == null ? geometry : geometry.rounded(rounding));
    }
}

package dev.hybrid.engines;

import dev.hybrid.ModelKind;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.CircuitFormulation;
import dev.hybrid.exact.model.FlowFormulation;
import dev.hybrid.exact.model.FlowFormulation.Variant;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.exact.model.LayeredFormulation;
import dev.hybrid.exact.windows.WindowTightening;
import dev.hybrid.model.Capability;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Lane;
import dev.hybrid.problem.InputException;
import java.util.Locale;
import java.util.Optional;

/** Builds the formulation that a {@link ModelKind} names. */
public final class Models {
    /** No solver gets through the root of a larger model in a useful time, and building it takes gigabytes. */
    static final int MAX_VARIABLES = 1_100_000;

    private Models() {}

    /** The model with names, to be written out. Only the layered one is reduced by the filter. */
    public static Formulation export(ProblemData problem, ModelKind kind, ArcFilter arcs) {
        ModelKind chosen = exportable(problem, kind);
        requireSize(problem, chosen, arcs);
        return linear(problem, chosen, arcs, true);
    }

    public static void requireSize(ProblemData problem, ModelKind kind, ArcFilter arcs) {
        Optional<String> oversize = oversize(problem, kind, arcs);
        if (oversize.isPresent()) {
            throw new InputException(
                    oversize.get() + " Use fewer stops, a smaller --model, or --reduce with a large enough --budget.");
        }
    }

    /** The kind that stands behind {@code auto}; refuses one that has no form as a file. */
    public static ModelKind exportable(ProblemData problem, ModelKind kind) {
        ModelKind chosen = resolve(problem, kind);
        if (chosen == ModelKind.CIRCUIT) {
            throw new InputException(
                    (kind == ModelKind.AUTO ? "This problem has only the circuit model, which" : "The circuit model")
                            + " has no LP or MPS form. Only latency without windows can be exported.");
        }
        if (problem.customers() == 0) {
            throw new InputException("A problem without customers has no model. Add a customer.");
        }
        return chosen;
    }

    /** The kind that stands behind {@code auto}; refuses a named one that does not fit. */
    static ModelKind resolve(ProblemData problem, ModelKind kind) {
        boolean layered = capability(ModelKind.LAYERED).accepts(problem);
        ModelKind automatic = layered ? ModelKind.LAYERED : ModelKind.CIRCUIT;
        ModelKind chosen = kind == ModelKind.AUTO ? automatic : kind;
        if (capability(chosen).accepts(problem)) {
            return chosen;
        }
        if (!capability(automatic).accepts(problem)) {
            throw new InputException("No model is for " + capability(automatic).refused(problem)
                    + ". Use --exact auto, without --model.");
        }
        throw new InputException("The model " + kind + " is not for this objective and these constraints. Use "
                + (layered ? "--model layered, or " : "") + "--model circuit with --exact cp-sat.");
    }

    /** Under {@code auto}, that of the most general model. */
    public static Capability capability(ModelKind kind) {
        return switch (kind) {
            case LAYERED -> LayeredFormulation.CAPABILITY;
            case FI, FI_PLUS, NS -> FlowFormulation.CAPABILITY;
            case CIRCUIT, AUTO -> CircuitFormulation.CAPABILITY;
        };
    }

    /** Says so if the model is past the limit. */
    static Optional<String> oversize(ProblemData problem, ModelKind kind, ArcFilter arcs) {
        double variables = switch (kind) {
            case LAYERED -> LayeredFormulation.variables(problem, arcs);
            case CIRCUIT -> CircuitFormulation.variables(problem);
            default -> FlowFormulation.variables(problem);
        };
        if (variables <= MAX_VARIABLES) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The %s model would have up to %,.0f variables, past the limit of %,d.",
                kind,
                variables,
                MAX_VARIABLES));
    }

    static Formulation build(ProblemData problem, ModelKind kind, ArcFilter arcs, Lane lane) {
        return kind == ModelKind.CIRCUIT
                ? new CircuitFormulation(problem, new WindowTightening(problem, lane))
                : linear(problem, kind, arcs, false);
    }

    private static Formulation linear(ProblemData problem, ModelKind kind, ArcFilter arcs, boolean named) {
        return switch (kind) {
            case FI -> new FlowFormulation(problem, Variant.FI, named);
            case FI_PLUS -> new FlowFormulation(problem, Variant.FI_PLUS, named);
            case NS -> new FlowFormulation(problem, Variant.NS, named);
            default -> new LayeredFormulation(problem, arcs, named);
        };
    }
}

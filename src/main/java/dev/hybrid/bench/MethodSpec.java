package dev.hybrid.bench;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.Hybrid;
import dev.hybrid.ModelKind;
import dev.hybrid.Solver;
import dev.hybrid.engines.Guests;
import dev.hybrid.external.ExternalProgram;
import dev.hybrid.problem.EnumNames;
import dev.hybrid.problem.InputException;
import dev.hybrid.spi.RoutingEngine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One method in a campaign, as {@code --engines} names it: {@code ms-gvns:scheme=grasp} or {@code
 * cp-sat:fi+:start=greedy}.
 *
 * @param name as it was written
 * @param guest someone else's engine, which then runs alone
 */
public record MethodSpec(
        String name,
        Heuristic heuristic,
        Exact exact,
        ModelKind model,
        Start start,
        Map<String, String> parameters,
        @Nullable RoutingEngine guest) {
    /** What an exact engine is given to begin with. */
    public enum Start {
        COLD,
        /** The nearest-neighbour route. */
        GREEDY,
        /** The best plan of a short search, whose time counts. */
        HEURISTIC;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }

    public static MethodSpec of(RoutingEngine guest) {
        return of(guest.name(), guest, Map.of());
    }

    /** The outside programs of {@code --external}, each given as NAME=COMMAND or as a bare command. */
    public static Map<String, MethodSpec> programs(List<String> given, double budget) {
        Map<String, MethodSpec> programs = new LinkedHashMap<>();
        for (String text : given) {
            boolean named = text.matches("(?s)[A-Za-z0-9_-]+=.*");
            String name = named ? text.substring(0, text.indexOf('=')) : ExternalProgram.NAME;
            String lower = name.toLowerCase(Locale.ROOT);
            if (programs.containsKey(name)
                    || Set.of("search", "auto", "portfolio").contains(lower)
                    || named(Heuristic.values()).containsKey(lower)
                    || named(Exact.values()).containsKey(lower)) {
                throw new InputException("Two engines are named " + name
                        + ". Give each program a name of its own, as in --external mine='./search {problem}'.");
            }
            String command = named ? text.substring(name.length() + 1) : text;
            programs.put(name, of(name, new ExternalProgram(command, budget), Map.of()));
        }
        return programs;
    }

    private static MethodSpec of(String name, RoutingEngine guest, Map<String, String> parameters) {
        return new MethodSpec(name, Heuristic.NONE, Exact.NONE, ModelKind.AUTO, Start.COLD, parameters, guest);
    }

    /** The start applies to an exact engine that names none itself. */
    public static MethodSpec parse(String name, Start standard) {
        List<String> parts = List.of(name.strip().toLowerCase(Locale.ROOT).split(":", -1));
        Map<String, String> parameters = new LinkedHashMap<>();
        List<String> bare = new ArrayList<>();
        for (String part : parts.subList(1, parts.size())) {
            String[] pair = part.split("=", 2);
            if (pair.length == 2) {
                parameters.put(pair[0], pair[1]);
            } else {
                bare.add(part);
            }
        }
        Exact exact = named(Exact.values()).get(parts.get(0));
        if (exact != null && bare.size() <= 1) {
            String start = parameters.remove("start");
            return new MethodSpec(
                    name.strip(),
                    Heuristic.NONE,
                    exact,
                    bare.isEmpty() ? ModelKind.AUTO : EnumNames.parse(ModelKind.class, bare.get(0)),
                    start == null ? standard : EnumNames.parse(Start.class, start),
                    parameters,
                    null);
        }
        Map<String, Heuristic> searches = named(Heuristic.values());
        searches.put("search", Heuristic.AUTO);
        searches.put("auto", Heuristic.AUTO);
        searches.put("portfolio", Heuristic.AUTO);
        Heuristic heuristic = searches.get(parts.get(0));
        if (heuristic == null || !bare.isEmpty()) {
            Map<String, RoutingEngine> installed = Guests.installed();
            RoutingEngine guest = installed.get(parts.get(0));
            if (guest != null && bare.isEmpty()) {
                return of(name.strip(), guest, asTyped(name));
            }
            throw new InputException("\"" + name + "\" is no engine. Use one of " + String.join(", ", searches.keySet())
                    + installed.keySet().stream().map(", "::concat).collect(Collectors.joining())
                    + ", with parameters as in ms-gvns:scheme=grasp, or one of "
                    + String.join(", ", named(Exact.values()).keySet()) + ", with a model as in cp-sat:fi+.");
        }
        return new MethodSpec(
                name.strip(),
                heuristic,
                parts.get(0).equals("portfolio") ? Exact.AUTO : Exact.NONE,
                ModelKind.AUTO,
                Start.COLD,
                parameters,
                null);
    }

    /** A guest's parameters keep their capitals. */
    private static Map<String, String> asTyped(String name) {
        Map<String, String> parameters = new LinkedHashMap<>();
        Stream.of(name.strip().split(":", -1))
                .skip(1)
                .map(part -> part.split("=", 2))
                .forEach(pair -> parameters.put(pair[0], pair[1]));
        return parameters;
    }

    /** Times are of the method alone, so no other prover certifies its result. */
    Solver solver() {
        Solver solver =
                Hybrid.solver().heuristic(heuristic).exact(exact).model(model).certify(false);
        parameters.forEach(solver::parameter);
        return guest == null ? solver : solver.heuristic(guest);
    }

    /** The digest of the outside program, if the method is one; else empty. */
    String program() {
        return guest instanceof ExternalProgram program ? program.digest() : "";
    }

    boolean proves() {
        return exact != Exact.NONE;
    }

    private static <E extends Enum<E>> Map<String, E> named(E[] constants) {
        Map<String, E> named = new LinkedHashMap<>();
        Stream.of(constants).forEach(constant -> named.put(constant.toString(), constant));
        named.keySet().removeAll(Set.of("auto", "none"));
        return named;
    }
}

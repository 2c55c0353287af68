package dev.hybrid.engines;

import dev.hybrid.Exact;
import dev.hybrid.Heuristic;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Problem;
import dev.hybrid.spi.RoutingEngine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Other people's engines in one solve.
 *
 * @param search the one that runs in place of our search
 * @param beside those that run as well
 */
public record Guests(@Nullable RoutingEngine search, List<RoutingEngine> beside) {
    public static final Guests NONE = new Guests(null, List.of());

    /** The engines on the class path, by name. */
    public static Map<String, RoutingEngine> installed() {
        Map<String, RoutingEngine> engines = new TreeMap<>();
        try {
            for (RoutingEngine engine : ServiceLoader.load(RoutingEngine.class)) {
                if (engines.putIfAbsent(name(engine), engine) != null) {
                    throw twice(name(engine));
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("An engine on the class path cannot be loaded: " + e.getMessage()
                    + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
                    + ". It needs a public class for Java 17, with a public constructor without arguments.");
        }
        return engines;
    }

    public Guests withSearch(@Nullable RoutingEngine engine) {
        return new Guests(engine, beside);
    }

    public Guests and(RoutingEngine engine) {
        return new Guests(
                search, Stream.concat(beside.stream(), Stream.of(engine)).toList());
    }

    public boolean isEmpty() {
        return search == null && beside.isEmpty();
    }

    /** If {@code backed}, our own search stands ready for the one that replaces it. */
    public List<Engine> pick(Problem problem, Map<String, String> parameters, boolean backed) {
        List<Engine> engines = new ArrayList<>();
        if (search != null) {
            Supplier<Engine> ours = () ->
                    Searches.pick(problem.data(), Heuristic.AUTO, Map.of()).get(0);
            engines.add(admit(search, problem, Map.copyOf(parameters), backed ? ours : null));
        }
        for (RoutingEngine engine : beside) {
            engines.add(admit(engine, problem, Map.of(), null));
        }
        Set<String> names = new HashSet<>();
        for (Engine engine : engines) {
            if (!names.add(engine.name())) {
                throw twice(engine.name());
            }
        }
        return engines;
    }

    private static Engine admit(
            RoutingEngine engine,
            Problem problem,
            Map<String, String> parameters,
            @Nullable Supplier<Engine> substitute) {
        String name = name(engine);
        if (!ask(engine, () -> engine.accepts(problem))) {
            throw new InputException("The engine " + name + " is not for this problem. Solve without it.");
        }
        return new GuestEngine(
                name, engine, problem, parameters, ask(engine, () -> Set.copyOf(engine.knownRules())), substitute);
    }

    /** The board keeps its accounts by name, so a guest under one of ours would post as that engine. */
    private static String name(RoutingEngine engine) {
        String name = ask(engine, engine::name);
        Set<String> ours = Stream.of(Heuristic.values(), Exact.values(), new String[] {
                    "search", "portfolio", "start", "forest", "reach", "trees"
                })
                .flatMap(Stream::of)
                .map(Object::toString)
                .collect(Collectors.toSet());
        if (name == null || !name.matches("[a-z0-9][a-z0-9-]{0,39}") || ours.contains(name)) {
            throw new InputException(engine.getClass().getName() + " is named \"" + name + "\". Give it up to 40"
                    + " small letters, digits and hyphens, and not the name of one of hybrid's own engines.");
        }
        return name;
    }

    private static <T> T ask(RoutingEngine engine, Supplier<T> question) {
        try {
            return question.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(engine.getClass().getName() + " failed before it ran: " + GuestEngine.describe(e)
                    + " Correct it, or solve without it.");
        }
    }

    private static InputException twice(String name) {
        return new InputException("Two engines are named " + name + ". Rename one, or leave it out.");
    }
}

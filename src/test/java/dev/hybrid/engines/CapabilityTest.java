package dev.hybrid.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.hybrid.Exact;
import dev.hybrid.Fixtures;
import dev.hybrid.Heuristic;
import dev.hybrid.ModelKind;
import dev.hybrid.RandomProblems;
import dev.hybrid.Scripted;
import dev.hybrid.TravelProblems;
import dev.hybrid.exact.ArcFilter;
import dev.hybrid.exact.model.Formulation;
import dev.hybrid.exact.path.SubsetDp;
import dev.hybrid.model.Capability;
import dev.hybrid.model.Feature;
import dev.hybrid.model.FeatureGroup;
import dev.hybrid.model.ProblemData;
import dev.hybrid.portfolio.Engine;
import dev.hybrid.portfolio.SkippedEngine;
import dev.hybrid.problem.InputException;
import dev.hybrid.problem.Objective;
import dev.hybrid.problem.Plan;
import dev.hybrid.problem.Problem;
import dev.hybrid.result.Certificate;
import dev.hybrid.result.PathTree;
import dev.hybrid.result.PricingCertificate;
import dev.hybrid.result.Result;
import dev.hybrid.verify.Checkers;
import dev.hybrid.verify.Replay;
import dev.hybrid.verify.Scorer;
import dev.hybrid.verify.core.InvalidCertificate;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A feature that nobody was taught is declined by everyone. */
class CapabilityTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.hybrid");

    /** They answer with the list of the model, prover or verifier that they run, or run nothing, or ask a guest. */
    private static final Set<String> WRAPPERS = Set.of(
            "SolverEngine", "Reviewer", "Certifier", "Workers", "SkippedEngine", "GuestEngine", "RouteReduction");

    private static final List<Certificate> CERTIFICATES = List.of(
            new Certificate.Forest(),
            new PathTree(new int[] {0, 1, 1}, 1, List.of()),
            new Certificate.Subsets(),
            new Certificate.Paths(new int[0], 1, List.of(), false),
            new Certificate.Reach(),
            new Certificate.Windows(List.of(), 1, 1, List.of(), false),
            new Certificate.Trees(1, 1, new long[0], List.of(), List.of()),
            new Certificate.Exhaustive(),
            new PricingCertificate(1, new int[0][], List.of()),
            new Certificate.Alone(),
            new Certificate.Serving(new int[0], List.of()),
            new Certificate.MixedFleet(1, new int[0][], List.of(), false),
            new Certificate.Cuts(1, List.of()),
            new Certificate.Routes(1, false, new Certificate.Round(new long[0], List.of()), List.of()));

    private static Problem withUnknownFeature(Problem problem) throws ReflectiveOperationException {
        Set<Feature> features = EnumSet.of(Feature.UNKNOWN);
        features.addAll(problem.data().features());
        Field field = ProblemData.class.getDeclaredField("features");
        field.setAccessible(true);
        field.set(problem.data(), features);
        return problem;
    }

    /** Every list in the product, by its class and, unless it is the class's only one, its own name. */
    private static Map<String, Capability> lists() throws IllegalAccessException {
        Map<String, Capability> lists = new TreeMap<>();
        for (JavaClass type : CLASSES) {
            if (declaresList(type)) {
                for (Field field : type.reflect().getDeclaredFields()) {
                    if (field.getType() == Capability.class && Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        String name = type.getSimpleName() + "." + field.getName();
                        lists.put(name.replace(".CAPABILITY", ""), (Capability) field.get(null));
                    }
                }
            }
        }
        return lists;
    }

    private static boolean declaresList(JavaClass type) {
        return type.getFields().stream()
                .anyMatch(field -> field.getRawType().isEquivalentTo(Capability.class)
                        && Modifier.isStatic(field.reflect().getModifiers()));
    }

    @Test
    void everyEngineAndModelHasAListOfItsOwn() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isAssignableTo(Engine.class) || type.isAssignableTo(Formulation.class))
                        .filter(type -> !Modifier.isAbstract(type.reflect().getModifiers()) && !declaresList(type))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrderElementsOf(WRAPPERS);
    }

    @Test
    void noListHoldsTheUnknownFeature() throws Exception {
        Problem problem = withUnknownFeature(Fixtures.uniform(5, 1));
        assertThat(lists())
                .isNotEmpty()
                .allSatisfy((name, list) ->
                        assertThat(list.refused(problem.data())).as(name).contains("unknown"));
    }

    @Test
    void theCatalogueOffersNothing() throws Exception {
        for (Objective objective : Objective.values()) {
            for (int seed = 0; seed < 12; seed++) {
                int customers = 5 + 5 * (seed % 3);
                assertNothingIsOffered(withUnknownFeature(RandomProblems.any(seed, customers, objective)));
                assertNothingIsOffered(withUnknownFeature(Fixtures.uniform(customers, seed)));
            }
        }
    }

    private static void assertNothingIsOffered(Problem problem) {
        for (Heuristic heuristic : EnumSet.complementOf(EnumSet.of(Heuristic.NONE))) {
            assertThatThrownBy(() -> Searches.pick(problem.data(), heuristic, Map.of()))
                    .isInstanceOf(InputException.class);
        }
        assertThat(provers(problem, Exact.AUTO).pick()).isEmpty();
        assertThat(provers(problem, Exact.DP).pick()).singleElement().isInstanceOf(SkippedEngine.class);
        assertThatThrownBy(provers(problem, Exact.CP_SAT)::pick).hasMessageStartingWith("No model is for unknown");
        for (ModelKind kind : ModelKind.values()) {
            assertThatThrownBy(() -> Models.export(problem.data(), kind, ArcFilter.ALL))
                    .hasMessageStartingWith("No model is for unknown");
        }
    }

    private static Provers provers(Problem problem, Exact exact) {
        return new Provers(problem.data(), Set.of(exact), ModelKind.AUTO, false, false, true);
    }

    @Test
    void theSchedulerRunsNoEngineOutsideItsListEvenIfItIsHandedOver() throws Exception {
        Problem unknown = withUnknownFeature(Fixtures.uniform(5, 1));
        Problem windows = RandomProblems.windows(1, 5, Objective.COST);
        Engine handing = new Scripted(
                "first", Engine.Role.NAMED, lane -> lane.handOver(new SubsetDp(windows.data(), Engine.Role.NAMED)));
        for (Result result : List.of(
                Fixtures.run(unknown, new SubsetDp(unknown.data(), Engine.Role.NAMED)),
                Fixtures.run(windows, handing))) {
            assertThat(result.routes()).isEmpty();
            assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("dp is left out. It is not for "));
        }
    }

    @Test
    void theVerifierNeitherScoresNorReplays() throws Exception {
        Problem problem = withUnknownFeature(Fixtures.uniform(2, 1));
        assertThatThrownBy(() -> Scorer.score(problem, Plan.of(new int[] {1, 2})))
                .hasMessageContaining("unknown");
        assertThatThrownBy(() -> Scorer.isFeasibleAsTyped(problem, Plan.of(new int[] {1, 2})))
                .hasMessageContaining("unknown");
        assertThatThrownBy(() -> Scorer.schedule(problem, Plan.of(new int[] {1, 2})))
                .hasMessageContaining("unknown");
        assertThat(CERTIFICATES.stream().<Class<?>>map(Object::getClass))
                .containsExactlyInAnyOrder(Certificate.class.getPermittedSubclasses());
        for (Certificate certificate : CERTIFICATES) {
            Problem known =
                    certificate instanceof Certificate.Trees ? TravelProblems.tour(1, 2) : Fixtures.uniform(2, 1);
            assertThat(Checkers.of(certificate).accepts(known.data())).isTrue();
            assertThatThrownBy(() -> Replay.bound(withUnknownFeature(known).data(), certificate, 1, () -> true))
                    .isInstanceOf(InvalidCertificate.class)
                    .hasMessageEndingWith("not for unknown");
        }
    }

    @Test
    void theGroupsAreClosed() {
        assertThat(FeatureGroup.OBJECTIVES.features()).hasSize(6);
        assertThat(FeatureGroup.BASIC.features()).hasSize(9);
        assertThat(FeatureGroup.REAL_FLEET.features()).hasSize(6);
        assertThat(FeatureGroup.GOODS.features()).hasSize(13);
    }

    /** A row's first cell is prose, and its last names the lists for which the cells between hold. */
    @Test
    void theTablesInTheDocsAreTheLists() throws Exception {
        String section = Files.readString(Path.of("docs/methods.md"))
                .split("## What takes what")[1]
                .split("\n## ")[0];
        Map<String, String> documented = new TreeMap<>();
        Matcher row =
                Pattern.compile("(?m)^\\|[^|]*\\| (.*) \\| `([^|]*)` \\|$").matcher(section);
        while (row.find()) {
            for (String name : row.group(2).split("`, `")) {
                assertThat(documented.put(name, row.group(1))).as(name).isNull();
            }
        }
        Map<String, String> actual = new TreeMap<>();
        lists().forEach((name, list) -> actual.put(name, cells(list)));
        assertThat(documented).containsExactlyInAnyOrderEntriesOf(actual);
    }

    private static String cells(Capability list) {
        Set<Feature> understood = list.understood();
        Set<Feature> objectives = FeatureGroup.OBJECTIVES.features();
        return String.join(
                " | ",
                understood.containsAll(objectives) ? "all" : names(objectives, understood::contains),
                understood.contains(Feature.UNLIKE_VEHICLES)
                        ? "any"
                        : understood.contains(Feature.FLEET) ? "like" : "one",
                rules(understood),
                rules(list.ignored().keySet()));
    }

    /** A family of rules goes by its name if most of it is listed. */
    private static String rules(Set<Feature> listed) {
        Set<Feature> left = EnumSet.complementOf(
                EnumSet.of(Feature.FLEET, Feature.UNLIKE_VEHICLES, Feature.MOST_SERVED, Feature.UNKNOWN));
        left.removeAll(FeatureGroup.OBJECTIVES.features());
        List<String> words = new ArrayList<>();
        for (String name : List.of("basic", "crew", "goods")) {
            Set<Feature> family = new HashSet<>(left);
            if (!name.equals("goods")) {
                family.retainAll((name.equals("basic") ? FeatureGroup.BASIC : FeatureGroup.REAL_FLEET).features());
            }
            left.removeAll(family);
            String missing = names(family, feature -> !listed.contains(feature));
            words.add(
                    2 * family.stream().filter(listed::contains).count() > family.size()
                            ? "*" + name + "*" + (missing.isEmpty() ? "" : " but " + missing)
                            : names(family, listed::contains));
        }
        words.removeIf(String::isEmpty);
        return words.isEmpty() ? "–" : String.join("; ", words);
    }

    private static String names(Set<Feature> family, Predicate<Feature> wanted) {
        return family.stream().filter(wanted).sorted().map(Feature::toString).collect(Collectors.joining(", "));
    }
}

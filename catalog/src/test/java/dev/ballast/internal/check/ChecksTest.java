package dev.ballast.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.jobshop.JobShopGenerator;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.json.Json;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Referee;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyCyclic;
import dev.ballast.testing.TinyFlowShop;
import dev.ballast.testing.TinyJobShop;
import dev.ballast.testing.TinyLateness;
import dev.ballast.testing.TinyTardiness;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every true result passes, and no number or name in it can be changed unnoticed. */
class ChecksTest {
    // What verify says it does not check.
    private static final Pattern UNCHECKED = Pattern.compile(".*(bestLateness|makespanProved|/makespan)");

    static Stream<Arguments> instances() {
        return Stream.of(
                draws(
                        "tardiness",
                        "auto",
                        400,
                        seed -> TinyTardiness.draw(seed, 7)
                                .withModel(seed % 2 == 0 ? TardinessModel.STATIC : TardinessModel.ADJUSTABLE)),
                draws("cyclic", "auto", 1000, seed -> TinyCyclic.draw(seed, 6)),
                draws(
                        "cyclic-jobshop",
                        "auto",
                        100,
                        seed -> TinyJobShop.draw(seed)
                                .withObjective(seed % 5 == 0 ? JobShopObjective.MEAN : JobShopObjective.WORST_CASE)),
                draws(
                        "flowshop",
                        "wch",
                        40,
                        seed -> seed % 2 == 0
                                ? TinyFlowShop.draw(seed, 4, 3).withSlack(BigDecimal.valueOf(seed))
                                : TinyFlowShop.draw(seed, 3, 2).withDeadline(BigDecimal.valueOf(seed / 2))),
                draws(
                        "lateness",
                        "bb",
                        1000,
                        seed -> seed % 2 == 0
                                ? TinyLateness.draw(seed, 9)
                                : TinyLateness.draw(seed, 9).withTarget(BigDecimal.valueOf(seed % 30 - 5))));
    }

    private static Arguments draws(String problem, String algorithm, int count, IntFunction<Object> draw) {
        return Arguments.of(problem, algorithm, count, draw);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("instances")
    void trueResultsPass(String problem, String algorithm, int count, IntFunction<Object> draw) {
        Effort.seeds(count).forEach(seed -> {
            LoadedInstance<?, ?> instance = open(problem, draw.apply(seed));
            Audit audit = instance.verify(Claim.of(solve(instance, algorithm)));
            assertThat(audit.rejection()).as("seed " + seed).isEmpty();
            assertThat(audit.isPartial()).isFalse();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tardiness      | orders.csv             | auto | model     | adjustable
            tardiness      | orders.csv             | auto | model     | static
            cyclic         | cyclic.csv             | auto | budget    | 1
            cyclic-jobshop | workshop.csv           | auto | objective | worst-case
            cyclic-jobshop | workshop.csv           | auto | wip       | 1
            flowshop       | flowshop.csv           | wch  | slack     | 10
            lateness       | lateness.csv           | auto | target    | 5
            lateness       | lateness-intervals.csv | auto | dominant  | true
            """)
    void anyChangeToAResultIsRejected(String problem, String file, String algorithm, String option, String value) {
        LoadedInstance<?, ?> instance = Catalog.problem(problem)
                .open(Path.of("../data/examples", file), Settings.NONE.with(option, value), note -> {});
        Map<String, Object> result = solve(instance, algorithm);
        assertThat(instance.verify(Claim.of(result)).rejection()).isEmpty();
        Map<String, Object> forgeries = new LinkedHashMap<>();
        forge("", result, forgeries::put);
        forgeries
                .keySet()
                .removeIf(path -> !path.matches("/(solution|objective|exact|instanceDigest).*")
                        || UNCHECKED.matcher(path).matches()
                        // Other dates may shape the same set.
                        || (problem.equals("lateness") && path.matches(".*/(release|due)")));
        assertThat(forgeries)
                .hasSizeGreaterThan(10)
                .allSatisfy((path, forged) -> assertThat(
                                instance.verify(Claim.of(forged)).rejection())
                        .as(path)
                        .isPresent());
    }

    @Test
    void aConsistentResultForTooSmallABudgetIsRejectedWheneverItIsWrong() {
        assertThat(Effort.seeds(500).filter(seed -> {
                    CyclicInstance graph = TinyCyclic.draw(seed, 6);
                    CyclicInstance careless = graph.withBudget(Math.max(0, graph.budget() - 1));
                    boolean wrong = !TinyCyclic.answer(graph).equals(TinyCyclic.answer(careless));
                    Audit audit = open("cyclic", graph).verify(Claim.of(solve(open("cyclic", careless), "auto")));
                    assertThat(audit.rejection().isPresent()).as("seed " + seed).isEqualTo(wrong);
                    return wrong;
                }))
                .hasSizeGreaterThan(10);
        assertThat(Effort.seeds(200).filter(seed -> {
                    TardinessInstance jobs = (seed % 2 == 0
                                    ? TinyTardiness.draw(seed, 7)
                                    : TinyTardiness.drawWeighted(seed, 7, true, seed % 4 == 1))
                            .withModel(TardinessModel.ADJUSTABLE);
                    Map<String, Object> result =
                            solve(open("tardiness", jobs.withBudget(Math.max(0, jobs.budget() - 1))), "auto");
                    // The promises would give the budget away; older results have none.
                    ((List<?>) ((Map<?, ?>) result.get("solution")).get("jobs"))
                            .forEach(job -> ((Map<?, ?>) job).keySet().removeAll(List.of("promise", "canBeLate")));
                    int[] order = jobs.sequence(Claim.of(result).get("solution").get("sequence").items().stream()
                                    .map(Claim::text)
                                    .toList())
                            .toArray();
                    boolean wrong = !Claim.of(result)
                            .get("objective")
                            .is(Rational.of(jobs.costScale().time(TinyTardiness.cost(jobs, order))));
                    assertThat(open("tardiness", jobs)
                                    .verify(Claim.of(result))
                                    .rejection()
                                    .isPresent())
                            .as("seed " + seed)
                            .isEqualTo(wrong);
                    return wrong;
                }))
                .hasSizeGreaterThan(10);
    }

    @Test
    void aMeanThatIsOffByAFractionIsRejected() {
        LoadedInstance<?, ?> shop = Catalog.problem("cyclic-jobshop")
                .open(Path.of("../data/examples/workshop.csv"), Settings.NONE.with("wip", "2"), note -> {});
        Map<String, Object> result = solve(shop, "auto");
        BigDecimal atMeans = new BigDecimal("16.5");
        result.putAll(Map.of("objective", atMeans, "bound", atMeans, "exact", "33/2"));
        assertThat(shop.verify(Claim.of(result)).rejection()).get().asString().contains("sampling puts at 16.5");
    }

    @Test
    void aResultCannotChooseHowLenientlyItIsChecked() {
        LoadedInstance<?, ?> shop = open("cyclic-jobshop", new JobShopGenerator(12, 3, 4, 10).generate(1));
        Map<String, Object> result = solve(shop, "auto");
        assertThat(result).containsEntry("estimate", true);
        assertThat(shop.verify(Claim.of(result)).rejection()).isEmpty();
        result.putAll(Map.of("objective", 500, "statistics", Map.of("confidenceLow", 0, "confidenceHigh", 1000)));
        assertThat(shop.verify(Claim.of(result)).rejection()).get().asString().contains("sampling puts");

        LoadedInstance<?, ?> line =
                Catalog.problem("flowshop").open(Path.of("../data/examples/flowshop.csv"), Settings.NONE, note -> {});
        Map<String, Object> unordered = line.evaluate(Limits.none()).fields();
        assertThat(line.verify(Claim.of(unordered)).rejection()).isEmpty();
        unordered.put("algorithm", "auto");
        assertThat(line.verify(Claim.of(unordered)).rejection()).isPresent();
    }

    @Test
    void aCycleTimeThatWasCutShortIsCheckedAndRestored() {
        LoadedInstance<?, ?> graph =
                open("cyclic", new CyclicGenerator(CyclicGenerator.Family.TORUS, 25, 20).generate(1));
        String json =
                Json.write(graph.solve("auto", null, Limits.of(Duration.ZERO), ProgressListener.SILENT, note -> {})
                        .fields());
        Claim saved = Claim.of(Json.parse(json, Object.class));
        assertThat(saved.get("status").text()).isEqualTo("feasible");
        assertThat(graph.verify(saved).rejection()).isEmpty();
        assertThat(graph.verify(saved).unchecked()).anyMatch(line -> line.startsWith("the bound"));
        assertThat(graph.restore(saved)).isPresent();
        assertThat(new Referee<>(graph)
                        .judge("mine", saved, Limits.none())
                        .document()
                        .result()
                        .objective())
                .contains(saved.get("exact").fraction());
        String tooShort = json.replaceAll("(\"(objective|cycleTime|bound)\" *: *)[\\d.]+", "$120")
                .replaceAll("(\"exact\" *: *)\"[^\"]+", "$1\"20");
        assertThat(graph.verify(Claim.of(Json.parse(tooShort, Object.class)))
                        .rejection()
                        .orElseThrow())
                .contains("starts before");
        assertThatThrownBy(() ->
                        new Referee<>(graph).judge("mine", Claim.of(Json.parse(tooShort, Object.class)), Limits.none()))
                .hasMessageContaining("too short");
    }

    @SuppressWarnings("unchecked")
    private static LoadedInstance<?, ?> open(String problem, Object instance) {
        return new LoadedInstance<>(
                (Problem<Object, Object>) Catalog.problem(problem), Reading.of(instance), Settings.NONE);
    }

    private static Map<String, Object> solve(LoadedInstance<?, ?> instance, String algorithm) {
        return instance.solve(algorithm, null, Limits.none(), ProgressListener.SILENT, note -> {})
                .fields();
    }

    /** Gives a copy of the tree for each of its leaves, with that leaf changed. */
    private static void forge(String path, Object tree, BiConsumer<String, Object> sink) {
        if (tree instanceof Map<?, ?> fields) {
            fields.forEach((key, value) -> forge(path + "/" + key, value, (where, changed) -> {
                Map<Object, Object> copy = new LinkedHashMap<>(fields);
                copy.put(key, changed);
                sink.accept(where, copy);
            }));
        } else if (tree instanceof List<?> items) {
            IntStream.range(0, items.size())
                    .forEach(index -> forge(path + "/" + index, items.get(index), (where, changed) -> {
                        List<Object> copy = new ArrayList<>(items);
                        copy.set(index, changed);
                        sink.accept(where, copy);
                    }));
        } else if (tree instanceof Number number) {
            sink.accept(path, new BigDecimal(number.toString()).subtract(BigDecimal.ONE));
        } else if (tree != null) {
            sink.accept(path, tree instanceof Boolean flag ? (Object) !flag : tree + "0");
        }
    }
}

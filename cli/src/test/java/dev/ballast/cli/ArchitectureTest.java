package dev.ballast.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.ballast.catalog.ProblemType;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.problem.Problem;
import dev.ballast.rcg.Master;
import dev.ballast.rcg.ModelMaster;
import dev.ballast.rcg.twostage.TwoStageSolver;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = MainCode.CLASSES;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solver               |                                   |
            backend.internal     | solver                            | com.sun.jna
            backend.highs        | solver backend.internal           | com.sun.jna
            backend.cplex        | solver backend.internal           |
            backend.ortools      | solver backend.internal           | com.google.ortools com.google.protobuf com.sun.jna
            data                 |                                   | org.apache.commons.csv org.dhatim.fastexcel
            rcg                  | solver                            |
            combinatorial        | solver data                       |
            models               | solver data rcg combinatorial     |
            internal.json        | data                              | com.fasterxml
            internal.exhibit     | solver data                       |
            internal.check       | solver data rcg.twostage          |
            internal.problem     | solver data internal.json internal.exhibit internal.check |
            internal.catalog     | solver data rcg.twostage combinatorial models internal.json internal.exhibit internal.check internal.problem |
            catalog              | solver data rcg.twostage combinatorial internal.json internal.check internal.problem internal.catalog |
            internal.render      | data internal.exhibit             | org.jfree org.apache.batik org.w3c javax
            internal.experiments | solver data internal              | com.fasterxml org.yaml org.apache.commons
            cli                  | solver data catalog internal      | picocli me.tongfei
            """)
    void eachModuleUsesOnlyWhatItMay(String module, String modules, String libraries) {
        String[] allowed = Stream.of(
                        Stream.of("java", "org.jspecify", "dev.ballast." + module),
                        words(modules).map(name -> "dev.ballast." + name),
                        words(libraries))
                .flatMap(names -> names.map(name -> name + ".."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("dev.ballast." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CODE);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("dev.ballast.(**)").should().beFreeOfCycles().check(CODE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.ballast.combinatorial", "dev.ballast.models"})
    void theSolversPublicPackagesHoldOnlyTheApiAndOnlyCallDown(String module) {
        DescribedPredicate<JavaClass> api = resideInAPackage(module + "..").and(resideOutsideOfPackage("..internal.."));
        classes()
                .that(api)
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage(module + ".internal..")
                .should()
                .dependOnClassesThat(api)
                .check(CODE);
    }

    static Stream<String> problems() {
        return Catalog.problems().stream()
                .map(problem -> problem.getClass().getPackageName().replaceFirst(".*\\.", ""));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyProblemHasTheSameParts(String problem) {
        List<String> names = CODE.stream()
                .map(type -> type.getName().toLowerCase(Locale.ROOT))
                .toList();
        // A user's own model belongs to the engine, and its files need the MILP layer.
        Stream<String> own = problem.equals("twostage")
                ? Stream.of("rcg.P.Pmodel", "rcg.P.Psolution", "models.P.Pfiles")
                : Stream.of(
                        "data.P.Pinstance",
                        "data.P.Pfiles",
                        "combinatorial.P.Pschedule",
                        "combinatorial.internal.P.package-info");
        assertThat(Stream.concat(
                        own,
                        Stream.of(
                                "internal.catalog.P.Pproblem",
                                "internal.catalog.P.Pview",
                                "internal.catalog.P.Ppicture",
                                "internal.catalog.P.Preport",
                                "internal.check.P.Pcheck")))
                .allSatisfy(part -> assertThat(names).contains("dev.ballast." + part.replace("P", problem)));
    }

    /** The job shop is the exception: a schedule of it is a cyclic instance. */
    @ParameterizedTest
    @MethodSource("problems")
    void noProblemUsesAnother(String problem) {
        String[] others = problems()
                .filter(other -> !other.equals(problem) && !(problem.equals("jobshop") && other.equals("cyclic")))
                .map(other -> ".." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(".." + problem + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(CODE);
    }

    @Test
    void everyProblemHasAPublicType() throws IllegalAccessException {
        List<String> types = new ArrayList<>();
        for (Field field : ProblemType.class.getFields()) {
            types.add(field.get(null).toString());
        }
        assertThat(types)
                .containsExactlyInAnyOrderElementsOf(
                        Catalog.problems().stream().map(Problem::name).toList());
    }

    @Test
    void searchesShareOneIncumbentAndMastersOneBase() {
        noClasses()
                .that()
                .resideInAPackage("dev.ballast.combinatorial.internal..")
                .and()
                .doNotBelongToAnyOf(TickIncumbent.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Incumbent.class)
                .check(CODE);
        classes()
                .that()
                .implement(Master.class)
                .should()
                .beAssignableTo(ModelMaster.class)
                .check(CODE);
    }

    @Test
    void theReChecksUseNoSolver() {
        noClasses()
                .that()
                .resideInAPackage("dev.ballast.internal.check..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(TwoStageSolver.class, MilpSolver.class, Backend.class)
                .check(CODE);
    }

    @Test
    void onlyTheCatalogKnowsTheProblems() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.ballast.cli..", "dev.ballast.internal.experiments..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..tardiness..",
                        "..cyclic..",
                        "..jobshop..",
                        "..flowshop..",
                        "..lateness..",
                        "..project..",
                        "..twostage..")
                .check(CODE);
    }

    @Test
    void theApiShowsNoForeignOrInternalType() {
        List<String> shown = MainCode.api()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .filter(type -> !type.isPrimitive())
                .map(JavaClass::getPackageName)
                .distinct()
                .toList();
        assertThat(shown)
                .isNotEmpty()
                .allMatch(name -> name.matches("(java|dev\\.ballast)\\..*") && !name.contains("internal"));
    }

    @Test
    void onlyAProcessOfBallastsOwnPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.ballast.cli..")
                .and()
                .haveNameNotMatching(".*\\.(WorkerMain|ArrayTask)")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CODE);
    }

    private static Stream<String> words(String text) {
        return text == null ? Stream.empty() : Stream.of(text.split(" "));
    }
}

package dev.ballast.internal.experiments.worker;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.outside.CommandRun;
import dev.ballast.internal.experiments.outside.Offspring;
import dev.ballast.internal.experiments.outside.Placeholders;
import dev.ballast.internal.experiments.outside.Program;
import dev.ballast.internal.experiments.outside.SolverClass;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.Incumbents;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.BackendOptions;
import dev.ballast.internal.problem.InstanceFiles;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Referee;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Does a worker's runs, one at a time, and tells the study how long each step may take. */
final class Runner {
    private static final Duration WARM_UP = Duration.ofMillis(500);
    private static final int MOST_WARM_UPS = 500;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Path folder;
    private final Consumer<Message> study;
    private final Consumer<String> log;
    private final Set<String> warm = new HashSet<>();
    private final Map<String, SolverClass> classes = new HashMap<>();
    private boolean hasStrayThreads;

    Runner(Path folder, Consumer<Message> study, Consumer<String> log) {
        this.log = log;
        this.folder = folder;
        this.study = study;
    }

    /** Returns whether a back end or a user's thread is still running, and would take a core from the next run. */
    boolean isStillBusy() {
        return hasStrayThreads || MilpSolver.overrunning() > 0;
    }

    RunRow run(Run run) {
        study.accept(Message.busy("reading the instance"));
        Problem<?, ?> problem = Catalog.problem(run.facts().text("problem"));
        Settings settings = new Settings(run.settings());
        Map<String, Path> others = problem.filesIn(settings);
        others.replaceAll((option, file) -> folder.resolve(file));
        InstanceFiles files = new InstanceFiles(folder.resolve(run.facts().text("instanceFile")), others);
        LoadedInstance<?, ?> instance = problem.open(files.first(), files.namedIn(settings), note -> {});
        RunRecord record = new RunRecord(folder, run, instance);
        Program program = run.program();
        if (program == null) {
            return builtIn(run, instance, record);
        }
        program.requireUnchanged();
        return program.isCommand()
                ? command(run, program, instance, files, record)
                : usersClass(run, program, instance, record);
    }

    private RunRow builtIn(Run run, LoadedInstance<?, ?> instance, RunRecord record) {
        RunRow facts = run.facts();
        String algorithm = facts.text("algorithm");
        Backend backend =
                Catalog.backend(facts.text("backend").isEmpty() ? Algorithm.DEFAULT_BACKEND : facts.text("backend"));
        // Loading must not use up the warm-up.
        instance.problem().algorithm(algorithm).load(backend, log);
        warmUp(
                run,
                limits -> instance.run(
                        algorithm,
                        BackendOptions.apply(backend, instance.settings(), line -> {}),
                        limits,
                        new Incumbents().listener(),
                        note -> {}));
        Supplier<ResultDocument> solved;
        try (PrintWriter backendLog = openLog(facts, instance.settings())) {
            begin(run);
            solved = instance.run(
                    algorithm,
                    BackendOptions.apply(backend, instance.settings(), backendLog::println),
                    run.limits(run.timeLimit()),
                    record.incumbents().listener(),
                    note -> {});
        }
        study.accept(Message.busy("checking the solution"));
        return record.of(solved.get());
    }

    private RunRow usersClass(Run run, Program program, LoadedInstance<?, ?> instance, RunRecord record) {
        SolverClass type = classes.computeIfAbsent(
                run.facts().solver(), label -> SolverClass.load(program.className(), program.classpath()));
        type.requireSuitable(instance.instance());
        Referee<?, ?> referee = new Referee<>(instance);
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        warmUp(run, limits -> referee.ask(type.make(), limits, new Incumbents().listener()));
        begin(run);
        Deadline clock = Limits.none().start();
        ProgressListener listener = record.incumbents().listener();
        Supplier<Claim> answer = referee.ask(type.make(), run.limits(run.timeLimit()), listener);
        Duration elapsed = clock.elapsed();
        study.accept(Message.busy("checking the solution"));
        Offspring.killOwn();
        hasStrayThreads = Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> !before.contains(thread) && thread.getState() != Thread.State.WAITING);
        return record.ofOutside(answer.get(), elapsed);
    }

    /** The command gets copies, so that it cannot spoil what the other runs read. */
    private RunRow command(
            Run run, Program program, LoadedInstance<?, ?> instance, InstanceFiles files, RunRecord record) {
        Path scratch = Folders.temporary("run-");
        try {
            Map<String, String> values = new HashMap<>();
            instance.problem()
                    .options()
                    .forEach(option -> values.put(
                            option.name(), Sheet.text(instance.parameters().getOrDefault(option.name(), ""))));
            files.others().forEach((option, file) -> values.put(option, copy(file, scratch)));
            Placeholders.LIMITS.forEach(name -> values.put(name, run.facts().text(name)));
            Path clean = scratch.resolve("instance.csv");
            values.put(
                    Placeholders.INSTANCE,
                    new Referee<>(instance).write(clean) ? clean.toString() : copy(files.first(), scratch));
            values.put(Placeholders.RESULT, scratch.resolve("result.json").toString());
            CommandRun command = new CommandRun(program, values);
            study.accept(Message.commanding(run.timeLimit()));
            Duration elapsed = command.execute(Run.killedAfter(run.timeLimit()));
            study.accept(Message.busy("checking the solution"));
            return record.ofOutside(command.answer(), elapsed);
        } finally {
            Folders.delete(scratch);
        }
    }

    private static String copy(Path file, Path folder) {
        Path copy = folder.resolve(String.valueOf(file.getFileName()));
        OutputFiles.write(copy, TextFile.bytes(file));
        return copy.toString();
    }

    private void begin(Run run) {
        System.gc();
        study.accept(Message.solving("solving", run.timeLimit()));
    }

    /** Each line is written at once, so that the log of a run that is killed survives. */
    private PrintWriter openLog(RunRow facts, Settings settings) {
        if (!BackendOptions.wantLog(settings)) {
            return new PrintWriter(Writer.nullWriter());
        }
        Path file = folder.resolve("logs/" + facts.fileName() + ".backend.log");
        OutputFiles.makeFolder(folder.resolve("logs"));
        try {
            return new PrintWriter(Files.newBufferedWriter(file), true);
        } catch (IOException failure) {
            throw new InputException(file, "cannot be written: " + OutputFiles.cause(failure));
        }
    }

    /** Otherwise a solver's first run would pay for class loading and compilation. */
    private void warmUp(Run run, Function<Limits, Supplier<?>> attempt) {
        if (!warm.add(run.facts().solver() + " " + run.facts().text("variant"))) {
            return;
        }
        Deadline warming =
                Limits.of(Collections.min(List.of(WARM_UP, run.timeLimit()))).start();
        for (int round = 0; round < MOST_WARM_UPS && !warming.isReached(); round++) {
            study.accept(Message.solving("warming up", run.timeLimit()));
            Supplier<?> unused = attempt.apply(run.limits(warming.remaining()));
        }
        study.accept(Message.busy("warming up"));
        Deadline patience = Limits.of(LONGEST_WAIT).start();
        while (MilpSolver.overrunning() > 0 && !patience.isReached()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }
}

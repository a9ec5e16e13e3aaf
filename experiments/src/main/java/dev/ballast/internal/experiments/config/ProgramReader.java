package dev.ballast.internal.experiments.config;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.experiments.outside.Placeholders;
import dev.ballast.internal.experiments.outside.Program;
import dev.ballast.internal.experiments.outside.SolverClass;
import dev.ballast.internal.problem.Problem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an item of {@code algorithms} that names a class or a command. */
final class ProgramReader {
    private static final List<String> WINDOWS_ENDINGS = List.of("", ".exe");

    private final Problem<?, ?> problem;
    private final Path base;

    ProgramReader(Problem<?, ?> problem, Path base) {
        this.problem = problem;
        this.base = base.toAbsolutePath().normalize();
    }

    static boolean isNamedBy(Map<String, YamlValue> keys) {
        return keys.containsKey("class") || keys.containsKey("command");
    }

    Program read(YamlValue item, Map<String, YamlValue> keys) {
        boolean isClass = keys.containsKey("class");
        for (String key : List.of("name", "options", "backends", isClass ? "command" : "classpath")) {
            if (keys.containsKey(key)) {
                throw item.fault("an algorithm with '" + (isClass ? "class" : "command") + "' takes no '" + key + "'");
            }
        }
        Optional<List<Path>> listed = Optional.ofNullable(keys.get("sources")).map(this::paths);
        return isClass ? ofClass(item, keys, listed) : ofCommand(item.required(keys, "command"), listed);
    }

    /** Says what it is, for an item without a description. */
    static String describe(Program program) {
        return program.isCommand()
                ? Stream.concat(
                                Stream.of(new File(program.command().get(0)).getName()),
                                program.command().stream().skip(1).filter(word -> !word.matches("\\{[\\w-]+}")))
                        .map(Words::brief)
                        .collect(Collectors.joining(" ", "The command ", ""))
                : "The class " + program.className();
    }

    private Program ofClass(YamlValue item, Map<String, YamlValue> keys, Optional<List<Path>> listed) {
        List<Path> places =
                Optional.ofNullable(keys.get("classpath")).map(this::paths).orElse(List.of());
        List<String> classpath = places.stream().map(Path::toString).toList();
        return item.required(keys, "class").read(name -> {
            List<Path> origin =
                    SolverClass.load(name, classpath).origin().stream().toList();
            return new Program(
                    name,
                    classpath,
                    List.of(),
                    base.toString(),
                    Program.digests(listed.orElse(places.isEmpty() ? origin : places), true));
        });
    }

    private Program ofCommand(YamlValue words, Optional<List<Path>> listed) {
        if (!words.isList()) {
            throw words.fault(
                    "no shell splits a command, so give its words as a list, like [python3, mine.py, \"{instance}\", \"{result}\"]");
        }
        List<String> command =
                new ArrayList<>(words.items().stream().map(YamlValue::word).toList());
        return words.located(() -> {
            Placeholders.check(command, problem);
            command.set(0, executable(command.get(0)).toString());
            return new Program(
                    "",
                    List.of(),
                    command,
                    base.toString(),
                    Program.digests(
                            listed.orElseGet(() -> command.stream()
                                    .filter(this::isFile)
                                    .map(base::resolve)
                                    .toList()),
                            false));
        });
    }

    /** It is looked up now, as a cluster's nodes may have another PATH. */
    private Path executable(String name) {
        Stream<String> folders = name.contains("/") || name.contains(File.separator)
                ? Stream.of("")
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty());
        return folders.flatMap(folder -> WINDOWS_ENDINGS.stream()
                        .map(ending -> (folder.isEmpty() ? "" : folder + File.separator) + name + ending))
                .filter(this::isFile)
                .map(base::resolve)
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no program " + Words.quote(name)
                        + " that can be run; give one on the PATH, or the path of an executable file from " + base
                        + ", like ./mine"));
    }

    private boolean isFile(String word) {
        try {
            return Files.isRegularFile(base.resolve(word));
        } catch (InvalidPathException noPath) {
            return false;
        }
    }

    private List<Path> paths(YamlValue patterns) {
        return patterns.items().stream()
                .flatMap(pattern -> pattern.read(text -> Globs.filesAndFolders(base, text)).stream())
                .toList();
    }
}

package dev.ballast.internal.experiments.outside;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words in braces that a command's arguments may hold. Braces around any other word are the user's own. */
public final class Placeholders {
    public static final String INSTANCE = "instance";
    public static final String RESULT = "result";
    /** Those that a run's row has a column for. */
    public static final List<String> LIMITS = List.of("timeLimit", "threads", "seed", "heapMegabytes");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w-]+)}");

    private Placeholders() {}

    /** Replaces each once, so that a value which holds braces stays as it is. */
    public static List<String> fill(List<String> command, Map<String, String> values) {
        return command.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group()))))
                .toList();
    }

    /** Refuses a command that could not answer, or has a slip in a placeholder. */
    public static void check(List<String> command, Problem<?, ?> problem) {
        List<String> known = Stream.of(
                        Stream.of(INSTANCE, RESULT),
                        LIMITS.stream(),
                        problem.options().stream().map(Option::name))
                .flatMap(names -> names)
                .toList();
        List<String> used = command.stream()
                .flatMap(word -> PLACEHOLDER.matcher(word).results())
                .map(found -> found.group(1))
                .toList();
        for (String name : used) {
            Words.nearest(name, known, 2)
                    .filter(near -> !known.contains(name) && command.contains("{" + name + "}"))
                    .ifPresent(near -> {
                        throw new InputException(
                                "there is no placeholder {" + name + "}; did you mean {" + near + "}?");
                    });
        }
        if (!used.contains(RESULT)) {
            throw new InputException(
                    "the command needs an argument with \"{result}\": the file that it writes its answer to");
        }
    }
}

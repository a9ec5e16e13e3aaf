package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs the manual's ballast commands in this process, as if from the root of the checkout.
 *
 * @param folder where results/ goes instead
 */
record ManualShell(Path folder) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    /** Returns a shell block's commands, one a line and without comments. */
    static List<String> commands(ManualPage.Block block) {
        return block.code()
                .replaceAll(" *\\\\\\n *", " ")
                .lines()
                .map(line -> line.replaceFirst("(^|\\s)#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns whether a command is one call of ballast that needs no shell, no finished study and no compiled example. */
    static boolean canRun(String command) {
        return command.matches("(\\./|bin/)ballast [^|&;<>$`*]*")
                && !command.matches(".* experiment (report |compare |run experiments/examples/).*");
    }

    /** Runs a command, which must succeed, and returns its output. A study gets only a dry run. */
    String run(String command) {
        List<String> arguments = new ArrayList<>(WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> locate(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3)))
                .toList());
        if (arguments.get(0).equals("experiment") && !arguments.contains("--dry-run")) {
            arguments.add(2, "--dry-run");
        }
        Cli run = Cli.run(arguments.toArray());
        assertThat(run.exit()).as("%s%n%s", command, run.err()).isZero();
        return run.out();
    }

    /** Returns where a path of the manual lies during the test. Any other word stays as it is. */
    String locate(String word) {
        if (word.startsWith("results/")) {
            return folder.resolve(word).toString();
        }
        return word.startsWith("data/examples/") || word.startsWith("experiments/configs/")
                ? ManualPage.ROOT.resolve(word).toString()
                : word;
    }
}

package dev.ballast.internal.problem;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A table that takes several solves of one instance, and helps to choose one of its options.
 *
 * @param command the command that makes it
 * @param options that command's options, with those of the problem that apply
 * @param analyst reads the instance and does the solves; the limits are for all of them together
 */
public record Analysis(String command, List<Option<?>> options, Analyst analyst) {
    @FunctionalInterface
    public interface Analyst {
        Findings analyse(Path file, Settings settings, Limits limits, Consumer<String> notes);
    }

    /**
     * What an analysis has found.
     *
     * @param sheet the table
     * @param remarks the lines below it
     * @param fields what the JSON holds beside the table
     * @param exhibits a picture, then anything else for a page
     */
    public record Findings(Sheet sheet, List<String> remarks, Map<String, Object> fields, List<Exhibit> exhibits) {
        public String toText() {
            return (sheet.toText() + "\n\n"
                            + remarks.stream().map(Words::printable).collect(Collectors.joining("\n")))
                    .stripTrailing();
        }
    }
}

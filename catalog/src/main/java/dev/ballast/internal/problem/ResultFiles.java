package dev.ballast.internal.problem;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.xlsx.Workbooks;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Json;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Saves a result in the form that its file's name asks for. */
public final class ResultFiles {
    private ResultFiles() {}

    /** Saves the table for a name in .csv or .xlsx, and otherwise JSON. */
    public static void save(ResultDocument document, Path file, Consumer<String> notes) {
        if (!SavedPlan.isNameOfTable(file)) {
            OutputFiles.write(file, Json.write(document.fields()));
            return;
        }
        document.solution()
                .ifPresentOrElse(
                        solution -> save(
                                solution.sheet(),
                                Stream.concat(
                                                document.result()
                                                        .toString()
                                                        .lines()
                                                        .map(line -> line.replaceAll(" +", " ")),
                                                solution.remarks().stream())
                                        .toList(),
                                file),
                        () -> notes.accept("there is no solution, so " + file + " is not written"));
    }

    /** Saves a table as a workbook, whose second sheet has the remarks, or else as CSV. */
    public static void save(Sheet table, List<String> remarks, Path file) {
        if (OutputFiles.ending(file).equals(".xlsx")) {
            Map<String, List<? extends List<?>>> sheets = new LinkedHashMap<>();
            sheets.put("Plan", table.lines());
            sheets.put(
                    "Summary",
                    Stream.concat(Stream.of("Summary"), remarks.stream().map(ResultFiles::fitting))
                            .map(List::of)
                            .toList());
            Workbooks.write(file, sheets);
        } else {
            OutputFiles.write(file, table.toCsv());
        }
    }

    /** A cell holds at most 32,767 characters. */
    private static String fitting(String remark) {
        return remark.length() > 32_000 ? remark.substring(0, 32_000) + "..." : remark;
    }
}

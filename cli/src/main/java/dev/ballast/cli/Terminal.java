package dev.ballast.cli;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.json.Json;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.solver.Interrupt;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a command prints, and how it hears of Ctrl-C.
 *
 * @param out for results
 * @param err for progress, notes and errors
 * @param interactive whether a person is watching, so that progress may be a bar
 * @param interrupt thrown by Ctrl-C
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Interrupt interrupt) {
    static Terminal system() {
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        return new Terminal(
                writer(System.out), writer(System.err), Boolean.getBoolean("ballast.terminal"), new Interrupt());
    }

    void note(String text) {
        err.println("note: " + Words.printable(text));
    }

    void log(String line) {
        err.println(Words.printable(line));
    }

    Terminal withoutBars() {
        return new Terminal(out, err, false, interrupt);
    }

    void error(String text) {
        text.lines().forEach(line -> err.println("error: " + Words.printable(line)));
    }

    /** Prints a result in the form that was asked for. */
    void print(boolean json, Map<String, ? extends @Nullable Object> fields, String text) {
        print(json ? json(fields) : text + "\n");
    }

    /** Makes only the form that was asked for: on a large instance the other is much work. */
    void print(boolean json, ResultDocument document) {
        print(json ? json(document.fields()) : document.toText() + "\n");
    }

    private void print(String text) {
        out.print(text);
        out.flush();
    }

    /** Returns one JSON object, which starts with its format's version. */
    static String json(Map<String, ? extends @Nullable Object> fields) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(Map.of("formatVersion", ResultDocument.FORMAT_VERSION));
        all.putAll(fields);
        return Json.write(all);
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}

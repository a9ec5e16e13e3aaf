package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.solver.Interrupt;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the command in this process. */
record Cli(int exit, String out, String err) {
    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false, new Interrupt());
        int exit = Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Runs with --json, and expects success. */
    static JsonNode json(Object... arguments) {
        Cli run = run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        try {
            return new ObjectMapper().readTree(run.out());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path example(String name) {
        return Path.of("../data/examples", name);
    }

    void assertRefused(String message) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines()).singleElement().asString().startsWith("error: ").contains(message);
    }
}

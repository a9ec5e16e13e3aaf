package dev.ballast.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.solver.milp.Backend;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Native code writes past System.out and allocates past the heap, so only a second process can watch it. */
@EnabledOnOs(OS.LINUX)
class NativeHygieneTest {
    static Stream<String> names() {
        return Backend.all().stream()
                .filter(backend -> !Samples.isStandIn(backend))
                .map(Backend::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    @Timeout(120)
    void nothingPrintsLeaksOrLoadsEarly(String backend, @TempDir Path temporary) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        // A fixed heap and a small compiler keep the JVM's own growth out of the measurement.
                        "-Xms128m",
                        "-Xmx128m",
                        "-XX:+AlwaysPreTouch",
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.io.tmpdir=" + temporary,
                        "-Djna.tmpdir=" + temporary,
                        "-Dballast.cplex.jar="
                                + System.getProperty("ballast.cplex.jar", System.getenv("BALLAST_CPLEX_JAR")),
                        "-cp",
                        System.getProperty("java.class.path"),
                        NativeProbe.class.getName(),
                        backend)
                .redirectErrorStream(true);
        builder.environment().put("MALLOC_ARENA_MAX", "1");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process probe = builder.start();
        String output = new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        // Newer JVMs warn about protobuf's use of Unsafe; that is Java, not native code.
        assertThat(output.lines()
                        .filter(line -> !(line.startsWith("WARNING: ") && line.matches(".*(Unsafe|protobuf).*"))))
                .containsExactly("loaded early false", "loaded late true", "leaks false");
        assertThat(probe.waitFor()).isZero();
        assertThat(temporary).isEmptyDirectory();
    }
}

package dev.ballast.internal.experiments.store;

import dev.ballast.data.internal.Digests;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Commit;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** What is recorded of this machine and this software. */
public final class Host {
    private static final Pattern OWN_JAR = Pattern.compile("ballast-.*\\.jar");

    private static final String VERSION = findVersion();

    private Host() {}

    /** Returns the columns that tell where, and with what, a run took place. */
    public static Map<String, Object> columns() {
        return Fields.of(
                "version",
                version(),
                "commit",
                Commit.id().orElse(""),
                "java",
                System.getProperty("java.version"),
                "host",
                host(),
                "processor",
                processor());
    }

    static Map<String, Object> environment() {
        return Fields.of(
                "ballast",
                version(),
                "commit",
                Commit.id().orElse(""),
                "java",
                System.getProperty("java.version"),
                "system",
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                "host",
                host(),
                "processor",
                processor(),
                "cores",
                Runtime.getRuntime().availableProcessors(),
                "heapMegabytes",
                heapMegabytes(),
                "libraries",
                classPath().stream()
                        .map(Host::name)
                        .filter(name ->
                                name.endsWith(".jar") && !OWN_JAR.matcher(name).matches())
                        .map(name -> name.substring(0, name.length() - ".jar".length()))
                        .sorted()
                        .collect(Collectors.joining(", ")));
    }

    public static long heapMegabytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }

    /** Returns a command that starts a class of this Ballast in a new JVM, with this one's properties and tuning. */
    public static List<String> java(Class<?> main, List<String> options, String... arguments) {
        return Stream.of(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "--enable-native-access=ALL-UNNAMED"),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.matches("(?s)-(D|XX:|Xss).*"))
                                // The launcher's archive may not fit the Java of another node.
                                .filter(option -> !option.startsWith("-XX:SharedArchiveFile="))
                                .toList(),
                        options,
                        List.of(
                                "-cp",
                                classPath().stream()
                                        .map(Path::toString)
                                        .collect(Collectors.joining(File.pathSeparator)),
                                main.getName()),
                        List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }

    /** Between releases the number says little, so a digest of Ballast's own jars follows it. */
    public static String version() {
        return VERSION;
    }

    private static String findVersion() {
        StringBuilder digests = new StringBuilder();
        for (Path jar : classPath().stream()
                .filter(path -> OWN_JAR.matcher(name(path)).matches())
                .sorted(Comparator.comparing(Host::name))
                .toList()) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                // A commit that changes no code makes no other build.
                zip.stream()
                        .filter(entry -> !entry.getName().endsWith("git.properties"))
                        .forEach(entry -> digests.append(entry.getName()).append(entry.getCrc()));
            } catch (IOException replaced) {
                return Catalog.version();
            }
        }
        return Catalog.version()
                + (digests.isEmpty()
                        ? ""
                        : "+" + Digests.brief(digests.toString()).substring(0, 8));
    }

    private static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty() && !entry.endsWith("*"))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    // Asking the network for this machine's name can take seconds.
    private static String host() {
        return firstLine("/proc/sys/kernel/hostname", "")
                .orElseGet(() -> variable("COMPUTERNAME", variable("HOSTNAME", "unknown")));
    }

    private static String processor() {
        return firstLine("/proc/cpuinfo", "model name")
                .map(line -> line.replaceFirst(".*?:\\s*", ""))
                .orElseGet(() -> variable("PROCESSOR_IDENTIFIER", System.getProperty("os.arch")));
    }

    private static String variable(String name, String otherwise) {
        return System.getenv().getOrDefault(name, otherwise);
    }

    private static Optional<String> firstLine(String file, String start) {
        try (BufferedReader lines = Files.newBufferedReader(Path.of(file))) {
            return lines.lines().filter(line -> line.startsWith(start)).findFirst();
        } catch (IOException | UncheckedIOException otherSystem) {
            return Optional.empty();
        }
    }
}

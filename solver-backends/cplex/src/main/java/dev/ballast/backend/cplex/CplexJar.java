package dev.ballast.backend.cplex;

import dev.ballast.solver.milp.BackendException;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the user's cplex.jar, and the native library that belongs to it. */
final class CplexJar extends URLClassLoader {
    private static final String VARIABLE = "BALLAST_CPLEX_JAR";
    private static final String ENTRY = "ilog/cplex/IloCplex.class";

    // A native library can belong to only one class loader.
    private static @Nullable Concert concert;

    private final File jar;

    private CplexJar(File jar) throws MalformedURLException {
        super(new URL[] {jar.toURI().toURL()}, ClassLoader.getPlatformClassLoader());
        this.jar = jar;
    }

    static Optional<String> whyMissing() {
        Optional<File> named = named();
        if (named.isPresent()) {
            return named.filter(file -> !holdsCplex(file))
                    .map(file -> file + " is not CPLEX's jar; set " + VARIABLE + " to the path of your cplex.jar");
        }
        return CplexJar.class.getClassLoader().getResource(ENTRY) == null
                ? Optional.of("set " + VARIABLE + " to the path of your cplex.jar to enable it")
                : Optional.empty();
    }

    static synchronized Concert concert() {
        if (concert == null) {
            whyMissing().ifPresent(reason -> {
                throw new BackendException("The back end cplex is not available: " + reason);
            });
            Optional<File> named = named();
            try {
                concert = new Concert(
                        named.isPresent()
                                ? new CplexJar(named.get().getCanonicalFile())
                                : CplexJar.class.getClassLoader());
            } catch (IOException | ReflectiveOperationException | LinkageError failure) {
                throw Concert.unusable(failure);
            }
        }
        return concert;
    }

    /** An installation has cplex/lib/cplex.jar and cplex/bin/PLATFORM/, which spares the user java.library.path. */
    @Override
    protected @Nullable String findLibrary(String name) {
        File[] platforms = Objects.requireNonNullElse(new File(jar.getParentFile(), "../bin").listFiles(), new File[0]);
        return Stream.concat(Stream.of(jar.getParentFile()), Stream.of(platforms))
                .flatMap(folder -> Stream.of(
                        new File(folder, System.mapLibraryName(name)), new File(folder, "lib" + name + ".jnilib")))
                .filter(File::isFile)
                .map(File::getAbsolutePath)
                .findFirst()
                .orElse(null);
    }

    private static boolean holdsCplex(File file) {
        try (ZipFile jar = new ZipFile(file)) {
            return jar.getEntry(ENTRY) != null;
        } catch (IOException noJar) {
            return false;
        }
    }

    private static Optional<File> named() {
        return Optional.ofNullable(System.getProperty("ballast.cplex.jar", System.getenv(VARIABLE)))
                .filter(path -> !path.isBlank())
                .map(File::new);
    }
}

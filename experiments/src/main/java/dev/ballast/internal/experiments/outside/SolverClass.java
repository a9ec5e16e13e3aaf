package dev.ballast.internal.experiments.outside;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.solver.Solver;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A user's class that implements {@link Solver}. Loading it runs none of its code. */
public final class SolverClass {
    private final Class<?> type;

    private SolverClass(Class<?> type) {
        this.type = type;
    }

    /** Refuses a class that is missing, is no solver, or cannot be made. */
    public static SolverClass load(String name, List<String> classpath) {
        try {
            URL[] places = new URL[classpath.size()];
            for (int index = 0; index < places.length; index++) {
                places[index] = Path.of(classpath.get(index)).toUri().toURL();
            }
            Class<?> type = Class.forName(name, false, new URLClassLoader(places, Solver.class.getClassLoader()));
            if (!Solver.class.isAssignableFrom(type)) {
                throw new InputException("the class " + name + " does not implement " + Solver.class.getName());
            }
            if (!Modifier.isPublic(type.getModifiers())
                    || Modifier.isAbstract(type.getModifiers())
                    || Stream.of(type.getConstructors())
                            .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
                throw new InputException("the class " + name
                        + " must be public and not abstract, with a public constructor that takes nothing");
            }
            return new SolverClass(type);
        } catch (ClassNotFoundException | MalformedURLException missing) {
            throw new InputException("there is no class " + Words.quote(name)
                    + "; give its full name, and its jar or folder under 'classpath'");
        } catch (LinkageError unfit) {
            throw new InputException("the class " + name + " cannot be loaded: " + unfit);
        }
    }

    /** Returns the jar or folder that it came from. */
    public Optional<Path> origin() {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(source -> Path.of(URI.create(source.getLocation().toString())));
    }

    /** Refuses an instance of another problem than the one that it solves. */
    public void requireSuitable(Object instance) {
        List<Class<?>> taken = Stream.of(type.getMethods())
                .filter(method ->
                        method.getName().equals("solve") && method.getParameterCount() == 3 && !method.isBridge())
                .<Class<?>>map(method -> method.getParameterTypes()[0])
                .toList();
        if (!taken.isEmpty() && taken.stream().noneMatch(parameter -> parameter.isInstance(instance))) {
            throw new InputException(
                    "the class " + type.getName() + " solves a " + taken.get(0).getSimpleName() + ", not a "
                            + instance.getClass().getSimpleName());
        }
    }

    /** Makes a solver, and lets this thread find the services on its class path. */
    public Solver<?, ?> make() {
        Thread.currentThread().setContextClassLoader(type.getClassLoader());
        try {
            return (Solver<?, ?>) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(
                    "its constructor failed: " + Objects.requireNonNullElse(failure.getCause(), failure), failure);
        }
    }
}

package dev.ballast.data.internal;

import dev.ballast.data.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Picks one of the instances that a file holds. */
public final class Instances {
    private Instances() {}

    /** Returns the first, with a note if there are more. */
    public static <I> I first(List<I> all, Path file, Consumer<String> notes) {
        return pick(all, Optional.empty(), file, notes);
    }

    /** Returns the one with a number, from 1, or else the first. */
    public static <I> I pick(List<I> all, Optional<Integer> number, Path file, Consumer<String> notes) {
        if (number.orElse(1) > all.size()) {
            throw new InputException(
                    file, "there is no instance " + number.orElse(1) + "; the file holds " + all.size());
        }
        if (all.size() > 1 && number.isEmpty()) {
            notes.accept(
                    file + ": this is the first of " + all.size() + " instances; the option 'instance' picks another");
        }
        return all.get(number.orElse(1) - 1);
    }
}

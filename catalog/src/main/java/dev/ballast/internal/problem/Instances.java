package dev.ballast.internal.problem;

import dev.ballast.data.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the problems share whose files may hold several instances. */
public final class Instances {
    private Instances() {}

    /** Returns the one of a number, from 1. Without a number it returns the first, with a note if there are more. */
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

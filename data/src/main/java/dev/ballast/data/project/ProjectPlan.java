package dev.ballast.data.project;

import dev.ballast.data.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The precedences that are added to a project, so that its tasks can start as soon as their predecessors have ended and
 * never overload a resource. Immutable.
 *
 * <p>It holds indices from 0. {@code ProjectSchedule.of(instance, plan)} in ballast-combinatorial gives names and times,
 * and says whether the resources suffice.
 */
public final class ProjectPlan {
    private final List<Precedence> precedences;

    private ProjectPlan(List<Precedence> precedences) {
        this.precedences = precedences;
    }

    /**
     * Returns the plan that adds these precedences to a project. Their order and any repeats do not matter.
     *
     * @throws InputException if one names a task that the project lacks, or they form a cycle with the project's own
     */
    public static ProjectPlan of(ProjectInstance project, Collection<Precedence> added) {
        for (Precedence arc : added) {
            if (Math.min(arc.before(), arc.after()) < 0 || Math.max(arc.before(), arc.after()) >= project.size()) {
                throw new InputException("the precedence of " + arc.before() + " over " + arc.after()
                        + " is not between two tasks; they are numbered from 0 to " + (project.size() - 1));
            }
        }
        List<Precedence> sorted = added.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Precedence::before).thenComparingInt(Precedence::after))
                .toList();
        project.requireNoCycleWith(sorted);
        return new ProjectPlan(sorted);
    }

    /** Returns the added precedences, sorted by their first task and then by their second. */
    public List<Precedence> precedences() {
        return precedences;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProjectPlan plan && precedences.equals(plan.precedences);
    }

    @Override
    public int hashCode() {
        return precedences.hashCode();
    }

    @Override
    public String toString() {
        return precedences.stream()
                .map(arc -> arc.before() + "<" + arc.after())
                .collect(Collectors.joining(", ", "[", "]"));
    }
}

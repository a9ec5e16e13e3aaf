package dev.ballast.internal.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Bars in lanes over one axis, as in a Gantt chart. Lanes are numbered from the top. */
public final class Timeline implements Exhibit.Picture {
    /** More lanes could not be told apart, so they are left out. */
    public static final int MOST_LANES = 1000;

    /** The fills, from light to dark, so that they also differ in print. */
    public enum Ink {
        PALE,
        LIGHT,
        WARM,
        ALERT,
        DARK
    }

    /** The part of its lane that a bar takes. */
    public enum Track {
        WHOLE,
        UPPER,
        LOWER,
        MIDDLE,
        /** A thin line along the middle. */
        LINE
    }

    /** A kind of bar, with its entry in the legend. */
    public record Kind(String legend, Ink ink, Track track) {}

    /** The share is how much of its track a bar fills, from below. */
    public record Bar(Kind kind, int lane, double from, double to, String label, double share) {}

    /** A moment in one lane. */
    public record Mark(String legend, int lane, double at) {}

    /** A moment in all lanes. */
    public record Rule(String legend, double at) {}

    /** A line from a moment in one lane to a moment in another. */
    public record Link(String legend, int fromLane, double from, int toLane, double to) {}

    private final String axis;
    private final List<String> lanes;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private Optional<CalendarAxis> calendar = Optional.empty();
    private boolean paged;

    public Timeline(String axis, List<String> lanes) {
        this.axis = lanes.size() > MOST_LANES
                ? axis + " (the first " + MOST_LANES + " of " + lanes.size() + " rows)"
                : axis;
        this.lanes = lanes.stream().limit(MOST_LANES).toList();
    }

    public void bar(Kind kind, int lane, double from, double to, String label) {
        level(kind, lane, from, to, label, 1);
    }

    /** Adds a bar whose height shows a share, from 0 to 1. */
    public void level(Kind kind, int lane, double from, double to, String label, double share) {
        if (lane < MOST_LANES) {
            bars.add(new Bar(kind, lane, from, to, label, share));
        }
    }

    public void mark(String legend, int lane, double at) {
        if (lane < MOST_LANES) {
            marks.add(new Mark(legend, lane, at));
        }
    }

    public void rule(String legend, double at) {
        rules.add(new Rule(legend, at));
    }

    public void link(String legend, int fromLane, double from, int toLane, double to) {
        if (Math.max(fromLane, toLane) < MOST_LANES) {
            links.add(new Link(legend, fromLane, from, toLane, to));
        }
    }

    public void useCalendar(CalendarAxis dates) {
        calendar = Optional.of(dates);
    }

    public Optional<CalendarAxis> calendar() {
        return calendar;
    }

    /** Says that each lane follows the one above in time, so that many lanes may be drawn in panels, each with a range of its own. */
    public void allowPanels() {
        paged = true;
    }

    public boolean allowsPanels() {
        return paged;
    }

    public String axis() {
        return axis;
    }

    public List<String> lanes() {
        return lanes;
    }

    public List<Bar> bars() {
        return bars;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<Rule> rules() {
        return rules;
    }

    public List<Link> links() {
        return links;
    }
}

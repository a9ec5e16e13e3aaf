package dev.ballast.internal.render;

import dev.ballast.internal.exhibit.CalendarAxis;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis of working time whose ticks are dates. */
final class DateTicks extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int GAP = 6;
    private static final int OVERHANG = 24;

    private final transient CalendarAxis calendar;

    DateTicks(CalendarAxis calendar, double from) {
        super(calendar.title(from));
        this.calendar = calendar;
    }

    /** A label stands behind its tick, under the day that begins there. One that has no room is left off. */
    @Override
    public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<NumberTick> ticks = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (CalendarAxis.Tick tick : calendar.ticks(getLowerBound(), getUpperBound())) {
            double at = valueToJava2D(tick.at(), area, edge);
            double end = at + canvas.getFontMetrics(getTickLabelFont()).stringWidth(tick.label()) + GAP;
            boolean fits = at >= free && end <= area.getMaxX() + OVERHANG;
            ticks.add(new NumberTick(tick.at(), fits ? tick.label() : "", TextAnchor.TOP_LEFT, TextAnchor.CENTER, 0));
            free = fits ? end : free;
        }
        return ticks;
    }
}

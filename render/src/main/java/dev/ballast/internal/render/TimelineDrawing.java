package dev.ballast.internal.render;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Timeline;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/** Draws a timeline's bars, marks and lines between a plot's axes. */
final class TimelineDrawing extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final int TALLEST = 4000;
    private static final int MARGINS = 100;
    private static final int LEAST_LABELLED = 15;
    private static final Color EDGE = new Color(0x333333);
    private static final Color LINK = new Color(0xD55E00);

    private static final int PANEL_LANES = 50;

    private final transient Timeline timeline;
    private final int first;
    private final int beyond;

    /** Draws the lanes from the first to just before another. */
    private TimelineDrawing(Timeline timeline, int first, int beyond) {
        this.timeline = timeline;
        this.first = first;
        this.beyond = beyond;
    }

    static Drawing of(Timeline timeline) {
        int lanes = timeline.lanes().size();
        int panels = timeline.allowsPanels() && lanes > PANEL_LANES + PANEL_LANES / 5
                ? (lanes + PANEL_LANES - 1) / PANEL_LANES
                : 1;
        return Drawing.stacked(IntStream.range(0, panels)
                .mapToObj(panel ->
                        new TimelineDrawing(timeline, panel * lanes / panels, (panel + 1) * lanes / panels).panel())
                .toList());
    }

    private Drawing panel() {
        int lanes = beyond - first;
        int laneHeight =
                Math.min(timeline.lanes().size() <= 12 ? 36 : timeline.lanes().size() <= 40 ? 24 : 18, TALLEST / lanes);
        SymbolAxis names =
                new SymbolAxis(null, timeline.lanes().stream().map(Words::brief).toArray(String[]::new));
        names.setInverted(true);
        names.setTickUnit(new NumberTickUnit(1));
        names.setRange(first - 0.5, beyond - 0.5);
        names.setGridBandPaint(new Color(0xF3F4F6));
        names.setTickMarksVisible(false);
        names.setTickLabelsVisible(laneHeight >= LEAST_LABELLED);
        XYPlot plot = new XYPlot(null, timeAxis(), names, null);
        plot.setRangeGridlinesVisible(false);

        plot.addAnnotation(this);
        plot.setFixedLegendItems(legend(timeline));
        return new Drawing(plot, RectangleEdge.BOTTOM, lanes * laneHeight + MARGINS);
    }

    private List<Timeline.Bar> bars() {
        return timeline.bars().stream()
                .filter(bar -> bar.lane() >= first && bar.lane() < beyond)
                .toList();
    }

    private List<Timeline.Mark> marks() {
        return timeline.marks().stream()
                .filter(mark -> mark.lane() >= first && mark.lane() < beyond)
                .toList();
    }

    @Override
    public void draw(
            Graphics2D canvas,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis time,
            ValueAxis lanes,
            int index,
            @Nullable PlotRenderingInfo info) {
        DoubleUnaryOperator x = value -> time.valueToJava2D(value, area, RectangleEdge.BOTTOM);
        DoubleUnaryOperator y = value -> lanes.valueToJava2D(value, area, RectangleEdge.LEFT);
        canvas.setFont(Drawing.font().deriveFont(11f));
        canvas.setPaint(Color.LIGHT_GRAY);
        canvas.setStroke(new BasicStroke(1));
        timeline.calendar().stream()
                .flatMap(calendar -> calendar.ticks(time.getLowerBound(), time.getUpperBound()).stream())
                .forEach(tick -> canvas.draw(across(area, x.applyAsDouble(tick.at()))));
        for (Timeline.Bar bar : bars()) {
            double top = bar.lane()
                    + switch (bar.kind().track()) {
                        case WHOLE, UPPER -> -0.36;
                        case LOWER -> 0.02;
                        case MIDDLE -> -0.17;
                        case LINE -> -0.11;
                    };
            double height = y.applyAsDouble(
                            switch (bar.kind().track()) {
                                case WHOLE -> 0.72;
                                case LINE -> 0.22;
                                case UPPER, LOWER, MIDDLE -> 0.34;
                            })
                    - y.applyAsDouble(0);
            double left = x.applyAsDouble(bar.from());
            drawBar(
                    canvas,
                    bar,
                    new Rectangle2D.Double(
                            left, y.applyAsDouble(top), Math.max(1, x.applyAsDouble(bar.to()) - left), height));
        }
        canvas.setPaint(Color.BLACK);
        canvas.setStroke(dashed());
        timeline.rules().forEach(rule -> canvas.draw(across(area, x.applyAsDouble(rule.at()))));
        canvas.setPaint(LINK);
        canvas.setStroke(new BasicStroke(2.5f));
        timeline.links()
                .forEach(link -> canvas.draw(new Line2D.Double(
                        x.applyAsDouble(link.from()),
                        y.applyAsDouble(link.fromLane()),
                        x.applyAsDouble(link.to()),
                        y.applyAsDouble(link.toLane()))));
        canvas.setStroke(new BasicStroke(1));
        double size = Math.min(6, area.getHeight() / (beyond - first) / 2);
        for (Timeline.Mark mark : marks()) {
            Shape diamond = diamond(x.applyAsDouble(mark.at()), y.applyAsDouble(mark.lane()), size);
            canvas.setPaint(Color.BLACK);
            canvas.fill(diamond);
            canvas.setPaint(Color.WHITE);
            canvas.draw(diamond);
        }
    }

    private static Shape across(Rectangle2D area, double x) {
        return new Line2D.Double(x, area.getMinY(), x, area.getMaxY());
    }

    private static void drawBar(Graphics2D canvas, Timeline.Bar bar, Rectangle2D box) {
        Rectangle2D filled = new Rectangle2D.Double(
                box.getX(),
                box.getY() + (1 - bar.share()) * box.getHeight(),
                box.getWidth(),
                bar.share() * box.getHeight());
        canvas.setPaint(colour(bar.kind().ink()));
        canvas.fill(filled);
        canvas.setPaint(bar.kind().ink() == Timeline.Ink.DARK && box.getWidth() > 6 ? Color.WHITE : EDGE);
        canvas.setStroke(new BasicStroke(0.5f));
        canvas.draw(filled);
        String label = Words.brief(bar.label());
        int width = canvas.getFontMetrics().stringWidth(label);
        if (width > 0 && width + 4 <= box.getWidth() && box.getHeight() >= 11) {
            canvas.setPaint(bar.kind().ink() == Timeline.Ink.DARK ? Color.WHITE : Color.BLACK);
            canvas.drawString(label, (float) (box.getCenterX() - width / 2.0), (float) box.getCenterY() + 4);
        }
    }

    /** One of several panels shows the time in which its own work is done, and cuts off what lies outside. */
    private NumberAxis timeAxis() {
        boolean whole = beyond - first == timeline.lanes().size();
        DoubleSummaryStatistics span = Stream.of(
                        bars().stream()
                                .filter(bar -> whole
                                        || (bar.kind().ink() != Timeline.Ink.PALE
                                                && bar.kind().track() != Timeline.Track.LINE))
                                .flatMap(bar -> Stream.of(bar.from(), bar.to())),
                        marks().stream().filter(mark -> whole).map(Timeline.Mark::at),
                        timeline.rules().stream().map(Timeline.Rule::at),
                        Stream.of(0.0).filter(origin -> whole))
                .flatMap(times -> times)
                .collect(Collectors.summarizingDouble(Double::doubleValue));
        double extent = span.getMax() > span.getMin() ? span.getMax() - span.getMin() : 1;
        NumberAxis axis = timeline.calendar()
                .<NumberAxis>map(calendar -> new DateTicks(calendar, span.getMin()))
                .orElseGet(() -> new NumberAxis(timeline.axis()));
        axis.setNumberFormatOverride(Drawing.digits());
        axis.setRange(span.getMin() - 0.015 * extent, span.getMin() + 1.015 * extent);
        return axis;
    }

    private static LegendItemCollection legend(Timeline timeline) {
        LegendItemCollection legend = new LegendItemCollection();
        Shape line = new Line2D.Double(0, -8, 0, 8);
        timeline.bars().stream()
                .map(Timeline.Bar::kind)
                .distinct()
                .forEach(kind -> legend.add(new LegendItem(
                        kind.legend(),
                        null,
                        null,
                        null,
                        new Rectangle2D.Double(-9, -5, 18, 10),
                        colour(kind.ink()),
                        new BasicStroke(0.5f),
                        EDGE)));
        timeline.marks().stream()
                .map(Timeline.Mark::legend)
                .distinct()
                .forEach(text -> legend.add(new LegendItem(text, null, null, null, diamond(0, 0, 5), Color.BLACK)));
        timeline.links().stream()
                .map(Timeline.Link::legend)
                .distinct()
                .forEach(text -> legend.add(new LegendItem(text, null, null, null, line, new BasicStroke(2.5f), LINK)));
        timeline.rules().stream()
                .map(Timeline.Rule::legend)
                .distinct()
                .forEach(text -> legend.add(new LegendItem(text, null, null, null, line, dashed(), Color.BLACK)));
        return legend;
    }

    private static Color colour(Timeline.Ink ink) {
        return new Color(
                switch (ink) {
                    case PALE -> 0xE3EEF5;
                    case LIGHT -> 0x9CCFEE;
                    case WARM -> 0xE69F00;
                    case ALERT -> 0xC1121F;
                    case DARK -> 0x005A8E;
                });
    }

    private static Stroke dashed() {
        return new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
    }

    private static Shape diamond(double x, double y, double size) {
        return AffineTransform.getTranslateInstance(x, y)
                .createTransformedShape(ShapeUtils.createDiamond((float) size));
    }
}

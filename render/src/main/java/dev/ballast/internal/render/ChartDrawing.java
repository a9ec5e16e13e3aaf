package dev.ballast.internal.render;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Chart;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws curves. Each colour has a marker of its own, so that curves can be told apart without colour too. */
final class ChartDrawing {
    // Okabe and Ito's palette for colour-blind readers, with grey for its faint yellow.
    private static final int[] COLOURS = {0x000000, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x888888
    };
    private static final float[][] DASHES = {{1000, 0}, {7, 4}, {2, 3}, {10, 3, 2, 3}, {14, 6}, {4, 8}};
    private static final int MARKERS = 8;
    private static final int LEGEND_LINE = 22;
    private static final int NARROW_WIDTH = 520;
    private static final int NARROW_HEIGHT = 300;
    // A legend's sample of a line with its margins, and a letter.
    private static final int LEGEND_SAMPLE = 62;
    private static final int LEGEND_LETTER = 7;
    private static final int MOST_POINTS = 300;

    private ChartDrawing() {}

    static Drawing of(Chart chart) {
        return new Drawing(
                plot(chart),
                RectangleEdge.RIGHT,
                Math.max(400, LEGEND_LINE * chart.curves().size() + 40));
    }

    /** Has its legend below. */
    static Drawing narrow(Chart chart) {
        int lines = 0;
        int room = 0;
        for (Chart.Curve curve : chart.curves()) {
            int needed = LEGEND_SAMPLE + LEGEND_LETTER * legend(curve).length();
            lines += needed > room ? 1 : 0;
            room = (needed > room ? NARROW_WIDTH : room) - needed;
        }
        return new Drawing(plot(chart), RectangleEdge.BOTTOM, NARROW_HEIGHT + LEGEND_LINE * lines)
                .narrowed(NARROW_WIDTH);
    }

    private static String legend(Chart.Curve curve) {
        return Words.brief(curve.name()) + (curve.remark().isEmpty() ? "" : " (" + curve.remark() + ")");
    }

    private static XYPlot plot(Chart chart) {
        XYSeriesCollection lines = new XYSeriesCollection();
        List<BitSet> marked = new ArrayList<>();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public boolean getItemShapeVisible(int series, int item) {
                return marked.get(series).get(item);
            }
        };
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseFillPaint(true);
        renderer.setLegendLine(new Line2D.Double(-18, 0, 18, 0));
        renderer.setLegendItemLabelGenerator(
                (dataset, series) -> legend(chart.curves().get(series)));
        for (Chart.Curve curve : chart.curves()) {
            int series = lines.getSeriesCount();
            marked.add(new BitSet());
            lines.addSeries(line(series, thinned(curve.points()), chart.steps(), marked.get(series)));
            int colour = curve.pen().colour() % COLOURS.length;
            int dashes = (curve.pen().dashes() + 2 * (curve.pen().colour() / COLOURS.length)) % DASHES.length;
            renderer.setSeriesPaint(series, new Color(COLOURS[colour]));
            renderer.setSeriesFillPaint(series, colour < 4 && dashes == 0 ? new Color(COLOURS[colour]) : Color.WHITE);
            renderer.setSeriesShape(series, marker(colour));
            renderer.setSeriesOutlineStroke(series, new BasicStroke(1.5f));
            renderer.setSeriesStroke(
                    series, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dashes], 0));
        }
        return new XYPlot(
                lines, axis(chart, chart.x(), Chart.Point::x), axis(chart, chart.y(), Chart.Point::y), renderer);
    }

    /** No picture can show more points, and a page of them would not open. */
    private static List<Chart.Point> thinned(List<Chart.Point> points) {
        int stride = 1 + points.size() / MOST_POINTS;
        return IntStream.range(0, points.size())
                .filter(index -> index % stride == 0 || index >= points.size() - 2)
                .mapToObj(points::get)
                .toList();
    }

    /** Marks the first point, the last, and a few between, staggered so that curves which coincide all show. */
    private static XYSeries line(int series, List<Chart.Point> points, boolean steps, BitSet marked) {
        XYSeries line = new XYSeries(series, false);
        int stride = Math.max(1, points.size() / MARKERS);
        for (int index = 0; index < points.size(); index++) {
            if (steps && index > 0) {
                line.add(points.get(index).x(), points.get(index - 1).y());
            }
            marked.set(line.getItemCount(), index == 0 || index == points.size() - 1 || (index + series) % stride == 0);
            line.add(points.get(index).x(), points.get(index).y());
        }
        return line;
    }

    private static Shape marker(int colour) {
        int[] corners = {0, 4, 3, 4, 3, 0, 4, 4};
        double[] turns = {0, 0.125, 0.75, 0, 0.25, 0, 0.125, 0};
        if (corners[colour] == 0) {
            return new Ellipse2D.Double(-3.3, -3.3, 6.6, 6.6);
        }
        Path2D shape = new Path2D.Double();
        for (int corner = 0; corner < corners[colour]; corner++) {
            double angle = 2 * Math.PI * (turns[colour] + (double) corner / corners[colour]);
            double x = 4.5 * Math.cos(angle);
            double y = 4.5 * Math.sin(angle);
            if (corner == 0) {
                shape.moveTo(x, y);
            } else {
                shape.lineTo(x, y);
            }
        }
        shape.closePath();
        return shape;
    }

    private static ValueAxis axis(Chart chart, Chart.Axis axis, ToDoubleFunction<Chart.Point> value) {
        DoubleSummaryStatistics range = chart.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(value)
                .summaryStatistics();
        if (axis.scale() == Chart.Scale.LOGARITHMIC) {
            return logarithmic(axis.label(), range.getMin(), range.getMax());
        }
        NumberAxis linear = new NumberAxis(axis.label());
        linear.setNumberFormatOverride(Drawing.digits());
        double least = axis.scale() == Chart.Scale.CLOSE ? range.getMin() : Math.min(0, range.getMin());
        double most = axis.scale() == Chart.Scale.PERCENT
                ? 100
                : range.getMax() > least ? range.getMax() : least + Math.max(1, Math.abs(least) / 100);
        linear.setRange(least - 0.02 * (most - least), most + 0.02 * (most - least));
        if (axis.scale() == Chart.Scale.PERCENT) {
            linear.setTickUnit(new NumberTickUnit(20));
        } else if (axis.scale() == Chart.Scale.WHOLE) {
            linear.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        return linear;
    }

    private static LogAxis logarithmic(String label, double least, double most) {
        LogAxis axis = new LogAxis(label + " (log scale)");
        double base = least >= 1 && most / least <= 64 && most <= 1024 ? 2 : 10;
        double lower = Math.pow(base, Math.floor(Math.log(least) / Math.log(base) + 1e-9));
        double upper = Math.max(most, base * lower);
        double margin = Math.pow(upper / lower, 0.02);
        axis.setBase(base);
        axis.setRange(lower / margin, upper * margin);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(Drawing.digits());
        return axis;
    }
}

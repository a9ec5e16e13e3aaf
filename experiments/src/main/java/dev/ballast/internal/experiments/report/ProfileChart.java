package dev.ballast.internal.experiments.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws a performance profile: a colour for each algorithm, and a dash pattern for each back end. */
final class ProfileChart {
    // Okabe and Ito's palette for colour-blind readers, with grey for its faint yellow.
    private static final int[] COLOURS = {0x000000, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x888888
    };
    private static final float[][] DASHES = {{1000, 0}, {7, 4}, {2, 3}, {10, 3, 2, 3}, {14, 6}, {4, 8}};

    private ProfileChart() {}

    static JFreeChart of(PerformanceProfile profile) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
        XYSeriesCollection curves = new XYSeriesCollection();
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setLegendLine(new Line2D.Double(-16, 0, 16, 0));
        List<String> algorithms = profile.solvers().stream()
                .map(solver -> part(solver, 0))
                .distinct()
                .toList();
        List<String> backends = profile.solvers().stream()
                .map(solver -> part(solver, 1))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        for (String solver : profile.solvers()) {
            XYSeries curve = new XYSeries(solver);
            profile.curve(solver).forEach(point -> curve.add(point.ratio(), point.percent()));
            int series = curves.getSeriesCount();
            curves.addSeries(curve);
            float[] dashes = DASHES[Math.max(0, backends.indexOf(part(solver, 1))) % DASHES.length];
            renderer.setSeriesPaint(series, new Color(COLOURS[algorithms.indexOf(part(solver, 0)) % COLOURS.length]));
            renderer.setSeriesStroke(
                    series, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        }
        NumberAxis share = new NumberAxis("Instances proved (%)");
        share.setRange(-1, 102);
        share.setTickUnit(
                new NumberTickUnit(20, new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        XYPlot plot = new XYPlot(curves, ratioAxis(profile.rightEdge()), share, renderer);
        for (ValueAxis axis : List.of(plot.getDomainAxis(), share)) {
            axis.setLabelFont(font);
            axis.setTickLabelFont(font);
        }
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(null, font, plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(font);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(3, 6, 3, 12));
        chart.getLegend().setPosition(RectangleEdge.RIGHT);
        return chart;
    }

    private static LogAxis ratioAxis(double rightEdge) {
        LogAxis axis = new LogAxis("Within this factor of the fastest (log scale)");
        axis.setBase(rightEdge > 64 ? 10 : 2);
        axis.setRange(1, rightEdge);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private static String part(String solver, int index) {
        List<String> parts = List.of(solver.split("/", 2));
        return index < parts.size() ? parts.get(index) : "";
    }
}

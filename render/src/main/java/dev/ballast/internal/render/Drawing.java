package dev.ballast.internal.render;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Timeline;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Element;

/** A picture laid out, ready to be written as SVG or PNG. */
public final class Drawing {
    private static final int WIDTH = 900;
    private static final int TITLE_HEIGHT = 30;
    private static final int PNG_SCALE = 2;
    private static final int TALLEST_SCALED = 5000;

    private final JFreeChart chart;
    private final List<Drawing> below = new ArrayList<>();
    private int width = WIDTH;
    private int height;

    /** Finishes a plot in the style that all pictures share. */
    Drawing(XYPlot plot, RectangleEdge legend, int height) {
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setLabelFont(font());
            axis.setTickLabelFont(font());
        }
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(8, 8, 4, 24));
        this.chart = new JFreeChart(null, font(), plot, true);
        this.height = height;
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(font());
        chart.getLegend().setItemLabelPadding(new RectangleInsets(3, 6, 3, 16));
        chart.getLegend().setPosition(legend);
    }

    /** Joins panels into one picture, from the top down. */
    static Drawing stacked(List<Drawing> panels) {
        panels.get(0).below.addAll(panels.subList(1, panels.size()));
        return panels.get(0);
    }

    static Drawing of(Exhibit.Picture picture) {

        return picture instanceof Chart curves ? ChartDrawing.of(curves) : TimelineDrawing.of((Timeline) picture);
    }

    /** Says why nothing can be drawn here, if so. Java needs a font to lay labels out, and slim containers have none. */
    public static Optional<String> obstacle() {
        try {
            font().getStringBounds("0", new FontRenderContext(null, true, true));
            return Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return Optional.of(
                    "pictures cannot be drawn, as Java finds no font; install fontconfig and a font (" + noFonts + ")");
        }
    }

    static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    }

    /** Ticks read alike in every locale. */
    static DecimalFormat digits() {
        return new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    Drawing narrowed(int narrower) {
        width = narrower;
        return this;
    }

    Drawing titled(String title) {
        chart.setTitle(new TextTitle(Words.printable(title), font().deriveFont(Font.BOLD, 15)));
        chart.getTitle().setPadding(8, 0, 2, 0);
        height += TITLE_HEIGHT;
        return this;
    }

    /** The id prefixes the picture's own ids, which would clash with those of other pictures on a page. */
    String svg(String id, String description) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return super.generateID(id + "-" + prefix);
                }
            });
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            draw(canvas);
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + fullHeight());
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", Words.printable(description));
            StringWriter text = new StringWriter();
            canvas.stream(root, text, false, false);
            return text.toString().substring(text.toString().indexOf("<svg"));
        } catch (ParserConfigurationException | IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private int fullHeight() {
        return height + below.stream().mapToInt(panel -> panel.height).sum();
    }

    private void draw(Graphics2D canvas) {
        chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
        int top = height;
        for (Drawing panel : below) {
            panel.chart.draw(canvas, new Rectangle2D.Double(0, top, width, panel.height));
            top += panel.height;
        }
    }

    byte[] png() {
        try {
            int scale = fullHeight() > TALLEST_SCALED ? 1 : PNG_SCALE;
            BufferedImage image = new BufferedImage(width * scale, fullHeight() * scale, BufferedImage.TYPE_INT_ARGB);
            Graphics2D canvas = image.createGraphics();
            canvas.scale(scale, scale);
            draw(canvas);
            canvas.dispose();
            return ChartUtils.encodeAsPNG(image);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}

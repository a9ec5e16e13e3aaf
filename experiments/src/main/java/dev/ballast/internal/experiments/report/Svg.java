package dev.ballast.internal.experiments.report;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Renders a chart as an {@code svg} element that can stand in a page or in a file. */
final class Svg {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 440;

    private Svg() {}

    /** The id prefixes the picture's own ids, which would clash with those of other pictures on the page. */
    static String of(JFreeChart chart, String id, String description) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return super.generateID(id + "-" + prefix);
                }
            });
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", description);
            StringWriter text = new StringWriter();
            canvas.stream(root, text, false, false);
            return text.toString().substring(text.toString().indexOf("<svg"));
        } catch (ParserConfigurationException | IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

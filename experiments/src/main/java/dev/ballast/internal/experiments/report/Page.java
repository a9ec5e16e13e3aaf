package dev.ballast.internal.experiments.report;

import dev.ballast.internal.catalog.Sheet;
import java.util.List;
import java.util.stream.Collectors;

/** A self-contained HTML page. Every text that goes in is escaped. */
final class Page {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
            h2 { margin: 2.2rem 0 .3rem; font-size: 1.25rem; }
            p { margin: .3rem 0 .8rem; color: #4a5158; }
            section { overflow-x: auto; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { padding: .3rem .7rem; border-bottom: 1px solid #d8dde2; text-align: right; }
            thead th { border-bottom: 2px solid #1b1f24; vertical-align: bottom; }
            td { white-space: nowrap; }
            th:first-child, td:first-child { text-align: left; }
            svg { width: 100%; height: auto; }
            .faults { border-left: 4px solid #d55e00; padding-left: 1rem; }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    Page(String title, String introduction) {
        this.title = title;
        body.append(element("h1", title)).append(element("p", introduction));
    }

    void faults(List<String> lines) {
        section(
                "faults",
                "Failed or contradictory runs",
                "Do not rely on this study until these are explained.",
                "<ul class=\"faults\">"
                        + lines.stream().map(line -> element("li", line)).collect(Collectors.joining()) + "</ul>");
    }

    void table(Tables.Titled table) {
        StringBuilder html = new StringBuilder("<table><thead>")
                .append(row("th", table.sheet().headers()))
                .append("</thead><tbody>");
        table.sheet().rows().forEach(cells -> html.append(row("td", cells)));
        section(
                table.id(),
                table.title(),
                table.caption(),
                html.append("</tbody></table>").toString());
    }

    /** Adds a section whose content is markup already. */
    void section(String id, String heading, String caption, String content) {
        body.append("<section id=\"" + escape(id) + "\">" + element("h2", heading) + element("p", caption) + content
                + "</section>\n");
    }

    String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + element("title", title) + "<style>\n" + STYLE + "</style></head>\n<body>" + body + "</body></html>\n";
    }

    private static String row(String tag, List<?> cells) {
        return cells.stream()
                .map(Sheet::text)
                .map(text -> element(tag, text.isEmpty() ? "–" : text))
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

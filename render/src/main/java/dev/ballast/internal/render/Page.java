package dev.ballast.internal.render;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A self-contained HTML page. Every text that goes in is escaped. */
public final class Page {
    private static final int CONTENTS_FROM = 6;
    private static final int WIDE_FROM = 11;
    private static final int MOST_ROWS_WITH_FILES = 200;
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; max-width: 60rem; margin: 1.2rem auto; padding: 0 1rem; }
            body:has(.half) { max-width: 80rem; }
            main { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); column-gap: 2.5rem; }
            main > * { grid-column: 1 / -1; min-width: 0; }
            h1 { margin: 0 0 .4rem; font-size: 1.6rem; line-height: 1.2; }
            h2 { margin: 1.4rem 0 .3rem; font-size: 1.15rem; }
            h1, h2, p { overflow-wrap: anywhere; }
            p { margin: .3rem 0 .6rem; color: #4a5158; white-space: pre-line; max-width: 64rem; }
            a { color: #0072b2; text-decoration: none; }
            section { break-inside: avoid; }
            .findings { color: inherit; font-size: 1.05rem; max-width: none; }
            .caption, .files { font-size: .85rem; }
            .files a { margin-left: .6rem; }
            .caution { border-left: 4px solid #d55e00; padding-left: .7rem; color: inherit; }
            .scrolls { overflow-x: auto; }
            nav { columns: 17rem; margin-top: 1.6rem; font-size: .9rem; }
            nav a { display: block; }
            table { border-collapse: collapse; min-width: min(100%, 40rem); font-variant-numeric: tabular-nums; }
            th, td { padding: .25rem .6rem; border-bottom: 1px solid #d8dde2; text-align: left; }
            th { border-bottom: 2px solid #1b1f24; vertical-align: bottom; line-height: 1.2; }
            .wide { font-size: .8rem; }
            .wide th, .wide td { padding: .2rem .35rem; }
            .number { text-align: right; }
            td.number, td:first-child { white-space: nowrap; }
            td[data-decimals]::after { content: attr(data-decimals); visibility: hidden; }
            .described { width: 100%; font-size: .9rem; }
            .described td:last-child { font-size: .75rem; line-height: 1.2; color: #4a5158; }
            svg { width: 100%; height: auto; }
            .half svg { max-width: 36rem; }
            @media (min-width: 64rem) { main > .half { grid-column: auto; } }
            @media (max-width: 36rem) {
              h1 { font-size: 1.3rem; }
              table, .findings { font-size: .9rem; }
              .described tr { display: grid; grid-template-columns: 1.5rem 1fr 3.8rem 4rem 4.2rem; border-bottom: 1px solid #d8dde2; }
              .described th, .described td { border: 0; padding: .15rem .2rem; overflow-wrap: anywhere; }
              .described th { font-size: .75rem; align-self: end; }
              .described th:last-child { display: none; }
              .described td:last-child { grid-column: 2 / -1; }
            }
            @media print { nav, .files { display: none; } }
            """;

    private final String title;
    private final String introduction;
    private final StringBuilder findings = new StringBuilder();
    private final StringBuilder cautions = new StringBuilder();
    private final List<String> sections = new ArrayList<>();
    private final List<String> contents = new ArrayList<>();
    private String source = "";
    private int opening = 1;

    public Page(String title, String introduction) {
        this.title = title;
        this.introduction = introduction;
    }

    /** Returns the ids of a page's sections. */
    public static Set<String> sections(String html) {
        return Pattern.compile("<section id=\"([\\w.-]+)\"")
                .matcher(html)
                .results()
                .map(section -> section.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Puts sentences right below the title. */
    public void findings(List<String> sentences) {
        findings.append(paragraph("findings", escape(String.join("\n", sentences))));
    }

    /** Adds a line above all sections that the reader must not miss. */
    public void caution(String text) {
        cautions.append(paragraph("caution", escape(text)));
    }

    /** Ends the introduction with a citation, which is a link if it has an address. */
    public void source(String lead, String citation, String address) {
        source = " " + escape(lead) + " " + (address.isEmpty() ? escape(citation) : link(address, citation)) + ".";
    }

    /** Puts the contents of a long page behind the sections so far, rather than behind the first. */
    public void endOpening() {
        opening = sections.size();
    }

    /** Adds a table. A long one is cut short if it has files, which hold all of it. */
    public void table(Exhibit exhibit, Sheet sheet, List<String> files) {
        int shown =
                files.isEmpty() ? sheet.rows().size() : Math.min(sheet.rows().size(), MOST_ROWS_WITH_FILES);
        section(
                exhibit,
                "",
                table(
                                new Sheet(sheet.headers(), sheet.rows().subList(0, shown)),
                                sheet.headers().size() >= WIDE_FROM ? "wide" : "")
                        + (shown < sheet.rows().size()
                                ? element(
                                        "p",
                                        "These are the first " + shown + " of "
                                                + sheet.rows().size() + " rows.")
                                : ""),
                files);
    }

    /** Adds a table of a place, a name, three numbers and a description, in half the width of a wide window. */
    public void ranking(Exhibit exhibit, Sheet sheet, List<String> files) {
        section(exhibit, "half", table(sheet, "described"), files);
    }

    /** Adds a picture in the page's whole width. */
    public void picture(Exhibit exhibit, Exhibit.Picture picture) {
        section(exhibit, "", Drawing.of(picture).svg(exhibit.id(), exhibit.title()), List.of());
    }

    /** Adds a chart that fits a phone, or half of a wide window, and returns its SVG. */
    public String figure(Exhibit exhibit, Chart chart, List<String> files) {
        String svg = ChartDrawing.narrow(chart).svg(exhibit.id(), exhibit.title());
        section(exhibit, "half", svg, files);
        return svg;
    }

    public String html() {
        List<String> body = new ArrayList<>(sections);
        if (sections.size() >= CONTENTS_FROM) {
            body.add(opening, "<nav>" + String.join("", contents.subList(opening, contents.size())) + "</nav>\n");
        }
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + element("title", title) + "<style>\n" + STYLE + "</style></head>\n<body><header>"
                + element("h1", title) + findings + cautions
                + paragraph(findings.isEmpty() ? "" : "caption", escape(introduction) + source)
                + "</header>\n<main>" + String.join("", body) + "</main></body></html>\n";
    }

    /** A caption stands below what shares the width with another, so that the two start level. */
    private void section(Exhibit exhibit, String style, String markup, List<String> files) {
        String links = files.stream()
                .map(file -> link(
                        file,
                        OutputFiles.ending(Path.of(file))
                                .substring(1)
                                .toUpperCase(Locale.ROOT)
                                .replace("TEX", "LaTeX")))
                .collect(Collectors.joining(" "));
        String caption = paragraph(
                files.isEmpty() ? "" : "caption",
                escape(exhibit.caption()) + (files.isEmpty() ? "" : " <span class=\"files\">" + links + "</span>"));
        section(exhibit.id(), exhibit.title(), style, style.isEmpty() ? caption + markup : markup + caption);
    }

    private void section(String id, String heading, String style, String markup) {
        contents.add(link("#" + id, heading));
        sections.add("<section id=\"" + escape(id) + "\"" + styled(style) + ">" + element("h2", heading) + markup
                + "</section>\n");
    }

    private static String table(Sheet sheet, String style) {
        boolean[] numeric = sheet.numeric();
        int[] decimals = IntStream.range(0, numeric.length)
                .map(column -> sheet.rows().stream()
                        .mapToInt(row -> decimals(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        return sheet.rows().stream()
                .map(cells -> row("td", cells, numeric, decimals))
                .collect(Collectors.joining(
                        "",
                        "<div class=\"scrolls\"><table" + styled(style) + "><thead>"
                                + row("th", sheet.headers(), numeric, decimals) + "</thead><tbody>",
                        "</tbody></table></div>"));
    }

    /** The decimals that a number lacks are there unseen, so that the points of a column line up. */
    private static String row(String tag, List<?> cells, boolean[] numeric, int[] decimals) {
        StringBuilder row = new StringBuilder("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            int lacking = cell instanceof Number ? decimals[column] - decimals(cell) : 0;
            row.append("<" + tag + styled(numeric[column] ? "number" : "")
                    + (lacking > 0
                            ? " data-decimals=\"" + (decimals(cell) == 0 ? "." : "") + "0".repeat(lacking) + "\""
                            : "")
                    + ">"
                    + escape(Sheet.text(cell).isEmpty() ? "–" : Sheet.text(cell)) + "</" + tag + ">");
        }
        return row.append("</tr>\n").toString();
    }

    private static int decimals(Object cell) {
        return cell instanceof BigDecimal number ? Math.max(0, number.scale()) : 0;
    }

    private static String styled(String style) {
        return style.isEmpty() ? "" : " class=\"" + style + "\"";
    }

    private static String paragraph(String style, String markup) {
        return "<p" + styled(style) + ">" + markup + "</p>";
    }

    private static String link(String address, String text) {
        return "<a href=\"" + escape(address) + "\">" + escape(text) + "</a>";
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

package dev.ballast.internal.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.StreamSupport;

/**
 * What a report says beyond its rows. It is kept as {@code report.json}.
 *
 * @param title the heading, or the empty text
 * @param descriptions a line on each algorithm, by its label
 * @param optima the folder's copies of the files of known values
 * @param compared the folders that the rows were taken from, if this is a comparison
 * @param cautions what was found in taking them
 */
public record Preface(
        String title,
        Map<String, String> descriptions,
        List<String> optima,
        List<String> compared,
        List<String> cautions) {
    public static final Preface NONE = new Preface("", Map.of(), List.of(), List.of(), List.of());

    /** Reads one from which the user may have dropped a part. */
    static Preface of(JsonNode stored) {
        Map<String, String> descriptions = new TreeMap<>();
        stored.path("descriptions")
                .properties()
                .forEach(line -> descriptions.put(line.getKey(), line.getValue().asText()));
        return new Preface(
                stored.path("title").asText(),
                descriptions,
                texts(stored.path("optima")),
                texts(stored.path("compared")),
                texts(stored.path("cautions")));
    }

    public boolean isComparison() {
        return !compared.isEmpty();
    }

    private static List<String> texts(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(JsonNode::asText)
                .toList();
    }
}

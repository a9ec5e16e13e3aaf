package dev.ballast.internal.catalog;

import java.util.List;
import java.util.Map;

/**
 * A solution in the user's names and units.
 *
 * @param fields the {@code solution} object of the JSON result
 * @param sheet the solution as a table
 * @param remarks the lines below that table
 */
public record Presentation(Map<String, Object> fields, Sheet sheet, List<String> remarks) {}

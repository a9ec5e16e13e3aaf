package dev.ballast.solver.milp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out distinct names, and writes numbers, as every LP and MPS reader accepts them. */
final class ExportNames {
    private static final int LONGEST = 200;
    private static final Pattern ILLEGAL = Pattern.compile("[^A-Za-z0-9_]");
    // Keywords of the LP format, and beginnings that its readers take for a number.
    private static final Pattern RESERVED = Pattern.compile(
            "(?i)(\\d|e\\d|inf|nan).*|e|st|subject|such|free|end|bounds?|gen(erals?)?|int(egers?)?|bin(ary|aries)?"
                    + "|semis?|sos|(min|max)(imize|imise|imum)?|");

    private final Set<String> taken = new HashSet<>();

    String claim(String wanted) {
        String legal = ILLEGAL.matcher(wanted.substring(0, Math.min(LONGEST, wanted.length())))
                .replaceAll("_");
        String base = RESERVED.matcher(legal).matches() ? "_" + legal : legal;
        String name = base;
        while (!taken.add(name)) {
            name = (name.equals(base) ? base : name) + "_" + taken.size();
        }
        return name;
    }

    static List<String> columns(Snapshot model) {
        ExportNames names = new ExportNames();
        return model.variables().stream()
                .map(variable -> names.claim(variable.name()))
                .toList();
    }

    static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}

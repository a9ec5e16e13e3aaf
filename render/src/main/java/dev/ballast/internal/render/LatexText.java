package dev.ballast.internal.render;

import dev.ballast.data.internal.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells any text for pdfLaTeX without packages, and estimates its width. */
final class LatexText {
    private static final List<String> GREEK = List.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "varepsilon",
            "zeta",
            "eta",
            "theta",
            "iota",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "xi",
            "mathit{o}",
            "pi",
            "rho",
            "varsigma",
            "sigma",
            "tau",
            "upsilon",
            "varphi",
            "chi",
            "psi",
            "omega");
    private static final String CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENTS = "`'^~=u.\"rHvc";
    private static final String SIGNS = "±≤≥≠≈×·−→←∞√∈°µ²³";
    private static final List<String> MATHS = List.of(
            "\\pm",
            "\\le",
            "\\ge",
            "\\ne",
            "\\approx",
            "\\times",
            "\\cdot",
            "-",
            "\\to",
            "\\gets",
            "\\infty",
            "\\surd",
            "\\in",
            "^\\circ",
            "\\mu",
            "^2",
            "^3");
    // LaTeX's own fonts have these.
    private static final String PLAIN = "ßæÆøØœŒłŁ–—‘’“”§";

    private LatexText() {}

    /** With breaks, a line may end after any letter. */
    static String of(String text, boolean withBreaks) {
        return letters(text)
                .map(LatexText::letter)
                .collect(Collectors.joining(withBreaks ? "\\allowbreak{}" : ""))
                .replaceAll("-(?=-)", "-{}");
    }

    /** Returns a width in em that the text does not pass in Computer Modern of 8 pt. */
    static double width(String text) {
        return letters(text).mapToDouble(LatexText::letterWidth).sum();
    }

    private static double letterWidth(String letter) {
        if (!isAscii(letter)) {
            return letter(letter).contains("U+") ? 5.5 : 1.07;
        }
        if (" .,:;!'|ijl()[]".contains(letter)) {
            return 0.42;
        }
        if ("0123456789acefgorstz/*$-".contains(letter)) {
            return 0.535;
        }
        return "bdhknpquvxy_".contains(letter) ? 0.6 : "MW".contains(letter) ? 1.1 : 0.89;
    }

    private static boolean isAscii(String letter) {
        return letter.charAt(0) < 128;
    }

    private static Stream<String> letters(String text) {
        return Normalizer.normalize(Words.printable(text), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Character::toString);
    }

    private static String letter(String letter) {
        return switch (letter) {
            case "&", "%", "$", "#", "_", "{", "}" -> "\\" + letter;
            // At the start of a row, these would be read as options of the line break before it.
            case "[", "*" -> "{" + letter + "}";
            case "\\" -> "\\textbackslash{}";
            case "~" -> "\\textasciitilde{}";
            case "^" -> "\\textasciicircum{}";
            case "<" -> "\\textless{}";
            case ">" -> "\\textgreater{}";
            case "|" -> "\\textbar{}";
            case "`" -> "\\texttt{\\char18}";
            case "\"" -> "\\texttt{\\char34}";
            default -> isAscii(letter) || PLAIN.contains(letter) ? letter : beyondAscii(letter);
        };
    }

    /** A letter that the fonts lack is named by its number, so that it is neither lost nor an error. */
    private static String beyondAscii(String letter) {
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        if (SIGNS.contains(letter)) {
            return "$" + MATHS.get(SIGNS.indexOf(letter)) + "$";
        }
        if (letter.matches("[α-ω" + CAPITALS + "]")) {
            String name = GREEK.get(Character.toLowerCase(letter.charAt(0)) - 'α');
            return "$\\" + (CAPITALS.contains(letter) ? capitalized(name.replace("var", "")) : name) + "$";
        }
        if (parts.matches("[A-Za-z][" + MARKS + "]")) {
            return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{"
                    + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1)) + "}";
        }
        return String.format(Locale.ROOT, "{[}U+%04X]", letter.codePointAt(0));
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}

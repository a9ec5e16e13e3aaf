package dev.ballast.cli;

import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The catalog's options on one command. */
final class DeclaredOptions {
    private final Map<String, OptionSpec> specs = new LinkedHashMap<>();

    /** One that is hidden is listed by the command's own footer. */
    void declare(CommandSpec command, Option<?> option, boolean hidden) {
        specs.computeIfAbsent(option.name(), name -> {
            OptionSpec spec = OptionSpec.builder("--" + name)
                    .type(
                            option.isFlag()
                                    ? boolean.class
                                    : ReadingOptions.isRepeatable(option) ? String[].class : String.class)
                    .paramLabel(option.label())
                    .description(option.description().replace("%", "%%"))
                    .hidden(hidden)
                    .build();
            command.addOption(spec);
            return spec;
        });
    }

    /** Returns the values that were typed. Those of a repeated option are joined by commas. */
    Settings given() {
        Map<String, String> given = new LinkedHashMap<>();
        specs.forEach((name, spec) -> {
            Object value = spec.getValue();
            if (value != null && !value.equals(false)) {
                given.put(name, value instanceof String[] several ? String.join(",", several) : value.toString());
            }
        });
        return new Settings(given);
    }

    /** Returns an option's line in a footer. */
    static String usage(Option<?> option) {
        return String.format(
                        Locale.ROOT, "  %-28s %s", "--" + option.name() + " " + option.label(), option.description())
                .replace("%", "%%");
    }
}

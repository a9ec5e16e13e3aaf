package dev.ballast.internal.experiments.config;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.problem.Lookup;
import dev.ballast.solver.milp.BackendException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A part of a YAML file that knows its line. Scalars stay text, and no tag makes an object. */
final class YamlValue {
    private final Path file;
    private final String label;
    private final Node node;

    private YamlValue(Path file, String label, Node node) {
        this.file = file;
        this.label = label;
        this.node = node;
    }

    static YamlValue parse(TextFile text) {
        try {
            Node root = new Yaml().compose(new StringReader(text.text()));
            if (root == null) {
                throw new InputException(text.path(), "the config is empty");
            }
            return new YamlValue(text.path(), "the config", root);
        } catch (MarkedYAMLException broken) {
            throw new InputException(
                    text.path(),
                    broken.getProblemMark().getLine() + 1L,
                    "this is not valid YAML: " + broken.getProblem()
                            + (String.valueOf(broken.getMessage()).contains("alias")
                                    ? "; put a pattern that starts with * in quotes, like '*.csv'"
                                    : ""));
        } catch (YAMLException broken) {
            throw new InputException(text.path(), "this is not valid YAML: " + broken.getMessage());
        } catch (InputException ours) {
            throw ours;
        } catch (IllegalArgumentException escape) {
            throw new InputException(
                    text.path(),
                    "this is not valid YAML: an escape such as \\U names no character; put text with a backslash in single quotes");
        }
    }

    /** Returns the entries of a mapping, whose keys must be among those known. */
    Map<String, YamlValue> entries(List<String> known) {
        return entries(known, new HashSet<>());
    }

    /** Its own keys win over those that a merge key, {@code <<}, brings in. */
    private Map<String, YamlValue> entries(List<String> known, Set<Node> merged) {
        if (!(node instanceof MappingNode mapping)) {
            throw fault(label + " must hold keys and values; its keys are " + String.join(", ", known));
        }
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        List<YamlValue> inherited = new ArrayList<>();
        merged.add(node);
        for (NodeTuple entry : mapping.getValue()) {
            if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
                inherited.addAll(new YamlValue(file, "'<<'", entry.getValueNode()).items());
                continue;
            }
            YamlValue key = new YamlValue(file, "a key", entry.getKeyNode());
            String name = key.read(text -> Lookup.find("key", text, known, word -> word));
            if (entries.put(name, new YamlValue(file, "'" + name + "'", entry.getValueNode())) != null) {
                throw key.fault("the key '" + name + "' stands twice; keep one");
            }
        }
        for (YamlValue parent : inherited) {
            if (!merged.contains(parent.node)) {
                parent.entries(known, merged).forEach(entries::putIfAbsent);
            }
        }
        return entries;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    /** Returns a command's argument, which may be empty. */
    String word() {
        if (!(node instanceof ScalarNode scalar)) {
            throw fault(label + " must be a single value; put one with braces in quotes, like \"{instance}\"");
        }
        return scalar.getValue();
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** Returns one of this mapping's entries, which must be there. */
    YamlValue required(Map<String, YamlValue> entries, String key) {
        return Optional.ofNullable(entries.get(key)).orElseThrow(() -> fault("the key '" + key + "' is missing"));
    }

    /** Returns the items of a list; a single value counts as a list of one. */
    List<YamlValue> items() {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        }
        if (list.getValue().isEmpty()) {
            throw fault(label + " is an empty list; give at least one value");
        }
        return list.getValue().stream()
                .map(item -> new YamlValue(file, "an item of " + label, item))
                .toList();
    }

    /** Reads a single value, and puts its place on any complaint of the reader. */
    <T> T read(Function<String, T> reader) {
        if (!(node instanceof ScalarNode scalar) || scalar.getValue().isEmpty()) {
            throw fault(label + " must be a single value");
        }
        return located(() -> reader.apply(scalar.getValue()));
    }

    /** Reads a list in which nothing may stand twice. */
    List<String> readDistinct(Consumer<String> check) {
        Set<String> values = new LinkedHashSet<>();
        for (YamlValue item : items()) {
            String value = item.read(text -> {
                check.accept(text);
                return text;
            });
            if (!values.add(value)) {
                throw item.fault(label + " lists " + Words.quote(value) + " twice; keep one");
            }
        }
        return List.copyOf(values);
    }

    <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | BackendException complaint) {
            throw fault(String.valueOf(complaint.getMessage()));
        }
    }

    InputException fault(String message) {
        return new InputException(file, node.getStartMark().getLine() + 1L, message);
    }
}

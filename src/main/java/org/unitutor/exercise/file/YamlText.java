package org.unitutor.exercise.file;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Reads YAML, and JSON as a kind of YAML, keeping each value's line. */
public final class YamlText {
    private static final Pattern KEY_AND_VALUE = Pattern.compile("\\s*+(?:- ++)?[A-Za-z]++: ++(\\S.*)");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \u00A0-]*+(?:\\w++:\u00A0)?");
    private static final Pattern MACRO = Pattern.compile(
            "(?<!\\\\)\\\\(?:alpha|approx|beta|big|bot|emptyset|epsilon|equiv|eta|neq|nu|rho|right\\w*|tau|text\\w*|theta|times|to|var(?:phi|epsilon))\\b(?<!\\\\nu(?= ?=))");
    private static final int DEEPEST = 8;
    private static final int MOST_VALUES = 200_000;

    private final int[] text;
    private int values;

    private YamlText(String text) {
        this.text = text.codePoints().toArray();
    }

    static FileValue read(String source) {
        boolean json = source.stripLeading().startsWith("{");
        String text = json
                ? source.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2")
                : INDENT.matcher(source).replaceAll(indent -> indent.group().replace('\u00A0', ' '));
        try {
            Node root = new Yaml().compose(new StringReader(text));
            return root == null
                    ? FileValue.of(1, "")
                    : new YamlText(text).entry(root, root.getStartMark().getLine() + 1, 0);
        } catch (MarkedYAMLException broken) {
            throw explain(text, broken, json);
        } catch (YAMLException broken) {
            Matcher control = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]").matcher(text);
            throw InvalidFileException.at(
                    control.find() ? TextDecoder.lineOf(text, control.start()) : 1,
                    Message.of("file.syntax", "YAML", String.valueOf(broken.getMessage())));
        }
    }

    /** YAML often notices only lines later that a term has begun with one of its own signs. */
    private static InvalidFileException explain(String text, MarkedYAMLException broken, boolean json) {
        List<String> lines = text.lines().toList();
        int noticed =
                broken.getProblemMark() == null ? 0 : broken.getProblemMark().getLine();
        int begun = broken.getContextMark() == null
                ? noticed
                : broken.getContextMark().getLine();
        for (int i = Math.min(noticed, begun); !json && i <= noticed && i < lines.size(); i++) {
            Matcher pair = KEY_AND_VALUE.matcher(lines.get(i));
            if (pair.matches() && !parses("key: " + pair.group(1))) {
                return InvalidFileException.at(i + 1, Message.of("file.quote-value"));
            }
        }
        boolean tabs = noticed < lines.size() && lines.get(noticed).matches(" *\t.*");
        String problem = String.valueOf(broken.getProblem());
        return InvalidFileException.at(
                noticed + 1,
                Message.of(
                        tabs ? "file.syntax-with-tabs" : "file.syntax",
                        json ? "JSON" : "YAML",
                        problem.contains("another document") ? Message.of("file.second-document") : problem));
    }

    private static boolean parses(String yaml) {
        try {
            return new Yaml().compose(new StringReader(yaml)) != null;
        } catch (YAMLException broken) {
            return false;
        }
    }

    private FileValue entry(Node node, int line, int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw InvalidFileException.at(line, Message.of("file.too-deep"));
        }
        if (node instanceof ScalarNode scalar) {
            return FileValue.of(line, scalar(scalar, line));
        }

        boolean inline = ((CollectionNode<?>) node).getFlowStyle() == DumperOptions.FlowStyle.FLOW && depth > 0;
        String raw = inline ? raw(node, 0) : null;
        if (node instanceof SequenceNode list) {
            return new FileValue(
                    line,
                    raw,
                    list.getValue().stream()
                            .map(item -> entry(item, item.getStartMark().getLine() + 1, depth + 1))
                            .toList(),
                    null);
        }
        Map<String, FileValue> keys = new LinkedHashMap<>();
        for (NodeTuple pair : ((MappingNode) node).getValue()) {
            int at = pair.getKeyNode().getStartMark().getLine() + 1;
            String key = pair.getKeyNode() instanceof ScalarNode name ? name.getValue() : "?";
            FileValue value = entry(pair.getValueNode(), at, depth + 1);
            if (key.matches("problem|context")
                    && pair.getValueNode() instanceof ScalarNode folded
                    && folded.getScalarStyle() == DumperOptions.ScalarStyle.FOLDED) {
                // A line break separates equations, and folding would join them.
                value = FileValue.of(
                        at, raw(folded, 0).lines().skip(1).map(String::strip).collect(Collectors.joining("\n")));
            }
            if (keys.put(key, value) != null && !(inline && value.isBlank())) {
                throw InvalidFileException.at(at, Message.of("file.repeated-key", key));
            }
        }
        return new FileValue(line, raw, null, keys);
    }

    /** Refuses the scalars that YAML would change in silence. */
    private String scalar(ScalarNode scalar, int line) {
        Matcher macro = MACRO.matcher(raw(scalar, 0));
        if (scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED && macro.find()) {
            throw InvalidFileException.at(line, Message.of("file.lost-letter", macro.group()));
        }
        if (scalar.isPlain()
                && (scalar.getTag().getValue().startsWith("!") || raw(scalar, 3).matches("(?s).+ #\\S"))) {
            throw InvalidFileException.at(line, Message.of("file.dropped-part"));
        }
        // A word processor curls the quotes that were meant for YAML.
        String value =
                scalar.isPlain() ? scalar.getValue().replaceFirst("^[“„]([^“”]*)[”“]$", "$1") : scalar.getValue();
        return scalar.getTag().equals(Tag.NULL) ? "" : value;
    }

    /** The node as it is written, and a few characters more. */
    private String raw(Node node, int more) {
        int from = node.getStartMark().getIndex();
        return new String(text, from, Math.min(text.length, node.getEndMark().getIndex() + more) - from);
    }

    /** YAML for maps, lists, strings, numbers and booleans. */
    public static String write(Map<String, ?> keys) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        Representer representer = new Representer(options) {
            /** Without quotes of YAML's own, curled ones would be taken for those. */
            @Override
            protected Node representScalar(Tag tag, String value, DumperOptions.@Nullable ScalarStyle style) {
                return super.representScalar(
                        tag, value, value.matches("[“„].*") ? DumperOptions.ScalarStyle.SINGLE_QUOTED : style);
            }
        };
        representer.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        return new Yaml(representer, options).dump(keys);
    }
}

package org.unitutor.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.engine.display.Message;

/** Every key that the code or a template can ask for has its wording. */
class MessagesTest {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z-]*(\\.[\\w-]*)+");
    private static final Pattern FILE_NAME = Pattern.compile(".*\\.(csv|db|yaml)");
    private static final Pattern IN_TEMPLATE = Pattern.compile("#\\{(?:\\|([^|]+)\\||([\\w.-]+))");
    private static final String ADVICE =
            "Add the wording to a message file. If a key has a *, or is never built, say so in KeyFamilies.";

    private static final Properties WORDING = new Properties();
    private static JavaSource source;
    private static KeyFlow flow;
    private static List<KeyFamilies.Family> families;

    @BeforeAll
    static void read() throws IOException {
        for (String bundle : Engine.bundles()) {
            WORDING.load(new StringReader(Cases.resource(bundle + ".properties")));
        }
        source = JavaSource.main(true);
        flow = new KeyFlow(source);
        families = KeyFamilies.all(flow);
    }

    @AfterAll
    static void freeTheSyntaxTrees() {
        source = null;
        flow = null;
    }

    @Test
    void everyKeyInJavaHasItsWording() {
        assertThat(flow.keys()).hasSizeGreaterThan(1_000);
        assertThat(missing(source, flow)).as(ADVICE).isEmpty();
    }

    @Test
    void everyKeyInATemplateHasItsWording() throws IOException {
        assertThat(missing(String.join("", Templates.all().values())))
                .as(ADVICE)
                .isEmpty();
    }

    @Test
    void everyMemberOfAFamilyHasItsWording() {
        assertThat(families.stream().flatMap(family -> family.keys().stream()))
                .filteredOn(key -> !WORDING.containsKey(key))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            Object m = Message.of("no.such"); │ no.such
            Object m(boolean b) { return Message.of(b ? "site.name" : "no.such"); } │ no.such
            Object m(String s) { return Message.of("site." + s); } Object a = m("name"), b = m("nome"); │ site.nome
            enum E { NAME, NO_SUCH } Object m(E e) { return Message.of("site." + Ids.of(e)); } │ site.no-such
            record R(String id) {} Object m = Message.of("site." + new R("nome").id()); │ site.nome
            Object m(Object o) { return Message.of("novel." + o); } │ novel.*
            Object m = Message.of("export.nome"); │ export.nome
            Object m = java.util.List.of("site.nome"); │ site.nome
            @Deprecated(since = "api.no-such") int field; │ api.no-such
            """)
    void aMissingKeyInJavaIsFound(String members, String key, @TempDir Path folder) throws IOException {
        JavaSource sample = JavaSource.sample(folder, members);
        assertThat(missing(sample, new KeyFlow(sample))).containsExactly(key);
    }

    @Test
    void aMissingKeyInATemplateIsFound() {
        assertThat(missing("#{site.name} #{no.such(${x})} #{|novel.${x}|} #{|topic.${x}|}"))
                .containsExactly("no.such", "novel.*");
    }

    @Test
    void anUnknownKeyIsAnErrorWhenItIsTypeset() {
        assertThatThrownBy(() -> Engine.text(Message.of("no.such"))).hasMessageContaining("no.such");
    }

    /** Besides what flows into a message, any string that starts like one of the keys is taken for a key. */
    private static Set<String> missing(JavaSource source, KeyFlow flow) {
        Set<String> groups =
                WORDING.stringPropertyNames().stream().map(MessagesTest::group).collect(Collectors.toSet());
        Set<String> keys = new HashSet<>(flow.keys());
        Set<String> written = new HashSet<>();
        source.forEachString((path, text) -> {
            boolean onlyAPrefix =
                    text.endsWith(".") && path.getParentPath().getLeaf().getKind() != Tree.Kind.PLUS;
            if (KEY.matcher(text).matches()
                    && groups.contains(group(text))
                    && !onlyAPrefix
                    && !FILE_NAME.matcher(text).matches()) {
                TreePath whole = path;
                while (whole.getParentPath().getLeaf().getKind() == Tree.Kind.PLUS) {
                    whole = whole.getParentPath();
                }
                keys.addAll(flow.values(whole));
                written.add(text);
            }
        });
        keys.remove(KeyFlow.UNKNOWN);
        return missing(keys.stream(), key -> !written.contains(key) || key.endsWith("-"));
    }

    private static Set<String> missing(String template) {
        return missing(
                IN_TEMPLATE
                        .matcher(template)
                        .results()
                        .map(use -> use.group(1) == null
                                ? use.group(2)
                                : use.group(1).replaceAll("\\$\\{[^}]*}", KeyFlow.UNKNOWN)),
                key -> key.contains(KeyFlow.UNKNOWN));
    }

    /** A family answers only for keys that are {@code built}, and not for one that is written out. */
    private static Set<String> missing(Stream<String> keys, Predicate<String> built) {
        return keys.filter(key -> !WORDING.containsKey(key))
                .filter(key -> !built.test(key) || families.stream().noneMatch(family -> key.matches(family.covers())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String group(String key) {
        return key.split("\\.", -1)[0];
    }
}

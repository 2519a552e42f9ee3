package org.unitutor.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people read is in the message files, and not in Java or in a template. */
class NoLooseSentencesTest {
    /** A capital and a further word, a word that only prose has, or words with a full stop. */
    private static final Pattern SENTENCE = Pattern.compile(
            "^\\W*[A-Z][a-z]+ [a-z]{2,}\\b|(^| )(the|this|must|cannot|your?|has|are|its|was) |[a-z] [a-z]{3,}[.?]$");
    /** Calls whose text is for programmers. */
    private static final Pattern FOR_PROGRAMMERS = Pattern.compile(
            "LOG\\.\\w+|requireNonNull|(IllegalState|IllegalArgument|UnsupportedOperation|NoSuchElement)Exception|AssertionError");
    /** The starts of texts that only look like sentences: a column that Moodle wants, HTTP, an OpenAPI tag, samples of input, and words to recognise. */
    private static final List<String> DATA = List.of("Email address", "Basic realm", "Problem sets", "With vs versus");

    private static final Pattern TAG = Pattern.compile("<(?:\"[^\"]*+\"|[^>\"])*+>");
    private static final Pattern INLINED = Pattern.compile("\\[\\[.*?]](?!])");
    private static final Pattern SHOWN_ATTRIBUTE =
            Pattern.compile("\\s(?:alt|title|label|placeholder|aria-label|data-confirm)=\"([A-Za-z][^\"/]*)\"");
    /** A quoted capital or phrase in an expression, or words between bars. */
    private static final Pattern WORDS_IN_EXPRESSION = Pattern.compile(
            "(?<!th:case=\")'([A-Z][^'\"]*|[a-z]+ [a-z][^'\"]*)'|th:(?:text|title|aria-label)=\"[^\"]*?\\|[A-Za-z]+ ");

    @Test
    void javaHasNoSentences() throws IOException {
        assertThat(sentences(JavaSource.main(false))).isEmpty();
    }

    @Test
    void templatesHaveNoWords() throws IOException {
        assertThat(Templates.all().entrySet().stream()
                        .flatMap(template ->
                                words(template.getValue()).stream().map(words -> template.getKey() + ": " + words)))
                .isEmpty();
    }

    @Test
    void aSentenceInJavaIsFound(@TempDir Path folder) throws IOException {
        JavaSource sample = JavaSource.sample(folder, """
                String a = "Try again", b = a + " must be whole", c = "no such course.", d = "SELECT id FROM course";
                Object e = new IllegalStateException("The list is empty");""");
        assertThat(sentences(sample)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>Save</p>",
                "<p>[[${n}]] left</p>",
                "<input placeholder=\"no limit\">",
                "<p th:text=\"${a} ? 'Yes' : #{no}\"></p>",
                "<p th:text=\"|of ${n}|\"></p>"
            })
    void wordsInATemplateAreFound(String template) {
        assertThat(words(template)).hasSize(1);
    }

    private static List<String> sentences(JavaSource source) {
        List<String> found = new ArrayList<>();
        source.forEachString((path, text) -> {
            if (SENTENCE.matcher(text).find() && DATA.stream().noneMatch(text::startsWith) && !isForProgrammers(path)) {
                found.add(path.getCompilationUnit().getSourceFile().getName() + ": " + text);
            }
        });
        return found;
    }

    private static boolean isForProgrammers(TreePath literal) {
        for (Tree node : literal) {
            Tree called = node instanceof NewClassTree creation
                    ? creation.getIdentifier()
                    : node instanceof MethodInvocationTree call ? call.getMethodSelect() : null;
            if (called != null && FOR_PROGRAMMERS.matcher(called.toString()).matches()) {
                return true;
            }
        }
        return false;
    }

    private static List<String> words(String template) {
        Stream<String> text = TAG.splitAsStream(INLINED.matcher(template).replaceAll(""))
                .filter(part -> part.chars().anyMatch(Character::isLetter));
        Stream<String> inTags = Stream.of(SHOWN_ATTRIBUTE, WORDS_IN_EXPRESSION)
                .flatMap(pattern -> pattern.matcher(template).results())
                .map(MatchResult::group);
        return Stream.concat(text, inTags).toList();
    }
}

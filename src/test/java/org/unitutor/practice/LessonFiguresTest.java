package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.engine.display.Picture;

class LessonFiguresTest {
    /** Each tree is its nodes from the top down, with a ! after a marked node. */
    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            term │ term: "f(X, g(X))", mark: X │ f X! g X! │ ``
            term │ term: [1 + 2, "3"], fault: "3" │ + 1 2; 3! │ ``
            term │ term: "f(g(a), g(a))", shared: true │ f g g a a; f g a │ ``
            term │ term: '\\x y. F(y, x)', lambda: true, mark: x │ λx y F y x! │ ``
            substitution │ term: "f(X, Y, Z)", substitution: "X -> g(Y), Y -> a" │ f X! Y! Z │ f g! a! Z Y!
            substitution │ term: ["f(X, b)", "f(a, Y)"], substitution: "X -> a, Y -> b" │ f X! b; f a Y! │ f a! b!
            substitution │ term: [X, "f(X)"], substitution: "X -> a" │ X!; f X! │ a!; f a!
            """)
    void aBlockDrawsItsTrees(String block, String keys, String trees, String results) {
        LessonFigure figure =
                lesson(block, keys + ", caption: c").blocks().get(1).figure();
        assertThat(nodes(figure.trees())).isEqualTo(trees);
        assertThat(nodes(figure.results())).isEqualTo(results);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            term │ caption: c │ “term” is missing
            term │ term: a │ “caption” is missing
            term │ term: "f(X", caption: c │ term:
            term │ term: a, colour: red, caption: c │ "colour"
            term │ term: a, mark: b, caption: c │ No node to mark has the name b
            term │ term: [a, b], label: x, caption: c │ Each tree needs one label
            term │ term: a, notation: latin, caption: c │ no notation latin
            substitution │ term: X, caption: c │ “substitution” is missing
            substitution │ term: X, substitution: "X -> f(", caption: c │ substitution:
            substitution │ term: X, substitution: "Y -> a", caption: c │ changes nothing
            """)
    void aFaultyBlockSaysWhereItIsAndWhatIsWrong(String block, String keys, String reason) {
        assertThatThrownBy(() -> lesson(block, keys))
                .hasMessageStartingWith("/lessons/x, figure 1: ")
                .hasMessageContaining(reason);
    }

    private static Handout lesson(String block, String keys) {
        return new HandoutReader(TUTOR, TYPESET, "/lessons/x")
                .lesson("# Title\n\nSummary.\n\n```%s\n{%s}\n```\n".formatted(block, keys));
    }

    private static String nodes(List<Picture> trees) {
        return trees.stream()
                .map(tree -> tree.nodes().stream()
                        .map(node -> node.label() + (node.mark() == null ? "" : "!"))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
    }
}

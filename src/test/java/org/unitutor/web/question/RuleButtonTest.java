package org.unitutor.web.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Tutor;

class RuleButtonTest {
    private static List<String> keys(List<String> rules) {
        return RuleButton.of(rules).stream().map(RuleButton::key).toList();
    }

    @Test
    void everyRuleOfEveryMethodHasAKeyOfItsOwn() {
        assertThat(Tutor.methodIds().stream().map(Tutor::card).filter(MethodCard::derives))
                .allSatisfy(card ->
                        assertThat(keys(card.rules())).doesNotHaveDuplicates().doesNotContain("", "h", "t", "z"));
    }

    @Test
    void alternativesMoveNoRulesKey() {
        assertThat(keys(List.of("delete", "decompose 1", "decompose 2", "eliminate", "conflict", "check")))
                .containsExactly("x", "d", "m", "e", "c", "o");
    }

    @Test
    void noKeyIsGivenTwiceWhenTheLettersRunOut() {
        List<String> keys =
                keys(IntStream.rangeClosed(1, 60).mapToObj(i -> "mutate " + i).toList());
        assertThat(keys.subList(0, 46)).doesNotHaveDuplicates().doesNotContain("");
        assertThat(keys.subList(46, 60)).containsOnly("");
    }
}

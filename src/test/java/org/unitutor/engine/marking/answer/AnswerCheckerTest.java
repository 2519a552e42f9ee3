package org.unitutor.engine.marking.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.tutor.Query;
import org.unitutor.web.form.RequestFields;

class AnswerCheckerTest {
    static List<Cases.Case> answers() {
        return Cases.grouped("answers");
    }

    @ParameterizedTest
    @MethodSource("answers")
    void judges(Cases.Case c) {
        String option = c.get(3);
        Marking marking =
                new Marking(option.contains("/") ? RequestFields.slash(option) : null, option.equals("chains"));
        Judgement judged =
                done(TUTOR.check(option.equals("prolog") ? prolog(c.get(0)) : Query.of(c.get(0)), c.get(1), marking));
        assertThat(Ids.of(judged.verdict())).as(text(judged.readAs())).isEqualTo(c.get(2));
        assertThat(text(judged.message()) + text(judged.evidence().explanation()))
                .doesNotContainPattern("\\{[0-9]}");
    }

    @Test
    void showsWhereTheSidesDiffer() {
        Evidence evidence = check(prolog("a = a, g(X, X) = g(8, Y)"), "X = 8").evidence();
        assertThat(text(evidence.explanation())).contains("8 where the other has Y");
        assertThat(TYPESET.texts(List.copyOf(evidence.exhibits().values())))
                .containsExactly("g(X, X) = g(8, Y)", "g(8, 8)", "g(8, Y)");
        assertThat(TYPESET.html(evidence.exhibits().get("left"))).isEqualTo("g(8, <mark class=\"fault\">8</mark>)");
    }

    @Test
    void showsTheNeedlessCommitmentAndAUnifierThatIsMissed() {
        Evidence evidence = check(prolog("f(X) = f(Y)"), "X = c1, Y = c1").evidence();
        assertThat(text(evidence.explanation())).contains("makes Y equal to c1");
        assertThat(text(evidence.exhibits().get("witness"))).isEqualTo("[Y ↦ c2, X ↦ c2]");
    }

    @Test
    void showsTheBindingThatIsUnfinished() {
        assertThat(text(check(prolog("X = Y, X = 3"), "Y = 3, X = Y")
                        .evidence()
                        .exhibits()
                        .get("binding")))
                .isEqualTo("X ↦ Y");
    }

    @Test
    void aNudgeKeepsTheUnifierToItself() {
        Judgement judged = check(prolog("X = secret"), "fail");
        assertThat(judged.evidence().exhibits()).isEmpty();
        assertThat(text(judged.message()) + text(judged.evidence().explanation()))
                .doesNotContain("secret");
    }

    @Test
    void saysHowItReadTheAnswer() {
        Judgement judged = check(prolog("f(X, Y) = f(Z, Z)"), "{Z/X, Z/Y}");
        assertThat(text(judged.readAs())).isEqualTo("[X ↦ Z, Y ↦ Z]");
        assertThat(TYPESET.texts(judged.notes())).containsExactly("The slash was read as term/variable.");
        assertThat(text(check(prolog("X = a"), "x = a").notes().get(0))).contains("you wrote x, and the problem has X");
    }
}

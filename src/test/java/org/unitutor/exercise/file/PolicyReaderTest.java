package org.unitutor.exercise.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.exercise.spec.ProblemSet;

class PolicyReaderTest {
    private static final String TWO = "\nquestions: [X = a, {kind: derive, problem: a = X}]";

    private static ProblemSet read(String text) {
        return new ProblemSetFile(text, 9).check(TUTOR).orThrow();
    }

    @Test
    void anExamSetsWhatItsAuthorHasNotSwitchedOff() {
        ProblemSet exam = read("exam: true\nhints: true\nfeedback: immediate\ntyped: false" + TWO);
        assertThat(exam.policy().afterClose()).isTrue();
        assertThat(exam.policy().hints()).isFalse();
        assertThat(exam.questions())
                .extracting(spec -> spec.needsReason() + " " + spec.typed() + " " + spec.strict())
                .containsExactly("true null null", "null true true");
        assertThat(read("exam: true\nstrict: false\nneedsReason: no" + TWO).questions())
                .extracting(spec -> spec.needsReason() + " " + spec.typed() + " " + spec.strict())
                .containsExactly("false null null", "null true false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0042", "1e3", "1.50", "no", "0x1F", "12:30", "1_000"})
    void anAccessCodeStaysTheTextThatItIs(String code) {
        assertThat(read("accessCode: " + code + TWO).policy().accessCode()).isEqualTo(code);
    }

    @Test
    void aQuestionOverridesTheSet() {
        assertThat(read("""
                penalty: 12.5%
                vary: true
                questions:
                - f(X) = f(a)
                - {problem: X = a, penalty: 0%, vary: false, attempts: unlimited}
                - {generate: {difficulty: 1}, penalty: 0.1, attempts: 2}
                - {kind: text, model: Words, penalty: 100 %}
                """).questions())
                .extracting(spec -> spec.penalty() + " " + spec.vary() + " " + spec.attempts())
                .containsExactly("0.125 true null", "0.0 null 0", "0.1 null 2", "1.0 null null");
    }

    @Test
    void aProblemThatHasNoTwinIsAskedAsItStandsWithAWarning() {
        String questions = "questions: [f(X) = f(a), '[] = []']";
        ProblemSetFile file = new ProblemSetFile("vary: true\n" + questions, 9);
        assertThat(file.check(TUTOR).orThrow().questions().get(1))
                .isEqualTo(read(questions).questions().get(1));
        assertThat(file.warnings())
                .singleElement()
                .extracting(Engine::text)
                .asString()
                .contains("question 2 has no twin");
    }

    @ParameterizedTest
    @CsvSource({"What is X bound to?,1", "Apply f twice.,1", "What is `X` bound to? Give a reason (e.g. a clash).,0"})
    void warnsOfANameThatATwinWouldLeaveBehind(String prompt, int warnings) {
        ProblemSetFile file = new ProblemSetFile(
                "vary: true\nquestions: [{problem: 'f(X, g(e)) = f(a, Y)', prompt: '" + prompt + "'}]", 9);
        file.check(Engine.TUTOR).orThrow();
        assertThat(file.warnings()).hasSize(warnings);
    }

    @Test
    void aSpreadsheetsOwnColumnsAreStillIgnored() {
        String csv = "problem,Attempts,penalty,vary,attempt,very,exam\nX = a,many,10,by name,1,hard,2019";
        assertThat(read(csv).questions()).isEqualTo(read("problem\nX = a").questions());
        assertThat(new ProblemSetFile(csv, 9).warnings()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exam: true; due: 2099-01-01 |
            penalty: 10%; reveal: always; typed: false |
            exam: true; due: 2099-01-01; hints: true; feedback: immediate; typed: false | exam-feedback exam-hints exam-typed
            feedback: after-close; typed: false; minutes: 5 | typed no-due
            exam: true; due: 2099-01-01; late: 50% | no-until
            exam: true; due: 2099-01-01; penalty: 5%; reveal: always | idle-penalty reveal-waits
            accessCode: #12 | empty-code
            """)
    void warnsOfKeysThatWillNotDoWhatTheySay(String keys, String warnings) {
        assertThat(new ProblemSetFile(keys.replace("; ", "\n") + TWO, 9).warnings())
                .extracting(warning -> warning.key().replace("warning.", ""))
                .containsExactly(warnings == null ? new String[0] : warnings.split(" ", -1));
    }
}

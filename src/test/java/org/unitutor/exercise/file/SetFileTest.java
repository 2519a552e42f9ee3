package org.unitutor.exercise.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Cases;
import org.unitutor.engine.report.Result;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;

class SetFileTest {
    private static final Map<String, String> FORMS = Map.of(
            "yaml",
            "title: Té\nquestions:\n  - problem: \"f(X, é) = f(a, Y)\"\n\n  - problem: {X = Y, Y = b}\n",
            "json",
            "{\n\t\"title\": \"T\\/é\",\n\t\"questions\": [{\"problem\":\"f(X, é) = f(a, Y)\"}, {\"problem\": \"{X = Y, Y = b}\"}]\n}",
            "commas",
            "Week 1,,\n,,\nID,Problem,\n1,\"f(X, é) = f(a, Y)\",\n,,\n2,\"{X = Y, Y = b}\",\n",
            "semicolons",
            "sep=;\nid;PROBLEM\n1;f(X, é) = f(a, Y)\n2;{X = Y, Y = b}\n",
            "tabs",
            "problem\tid\nf(X, é) = f(a, Y)\t1\n{X = Y, Y = b}\t2",
            "one column",
            "Problem\nf(X, é) = f(a, Y)\n\"{X = Y, Y = b}\"\n",
            "folded",
            "questions:\n- problem: >\n    f(X, é) = f(a, Y)\n- problem: “{X = Y, Y = b}”\n",
            "bare list",
            "[{\"problem\": \"f(X, é) = f(a, Y)\"}, {\"problem\": \"{X = Y, Y = b}\"}]",
            "labels",
            "– f(X, é) = f(a, Y)\nProblem 2: {X = Y, Y = b}",
            "lines",
            "Week 1\n\nf(X, é) = f(a, Y)\n# a comment\n{X = Y, Y = b}\n");

    /** The text as Windows, Excel and Word save it. */
    static Stream<byte[]> saved(String text) {
        String windows = text.replace("\n", "\r\n");
        return Stream.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_16LE),
                windows.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16),
                windows.getBytes(Charset.forName("windows-1252")),
                text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
    }

    private static ProblemSetFile.CheckedSet checked(String text) {
        return new ProblemSetFile(text, 5).check(TUTOR);
    }

    @Test
    void everyFormInEveryEncodingGivesTheSameQuestions() {
        FORMS.forEach((form, text) -> saved(text)
                .forEach(bytes -> assertThat(
                                checked(TextDecoder.decode(bytes)).orThrow().questions())
                        .as(form)
                        .extracting(spec -> spec.id() + " " + spec.problem())
                        .containsExactly("1 f(X, é) = f(a, Y)", "2 {X = Y, Y = b}")));
    }

    static List<Cases.Case> faults() {
        return Cases.read("files");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheLineAndTheCause(Cases.Case c) {
        assertThatThrownBy(() -> checked(c.get(0)).orThrow())
                .isInstanceOfSatisfying(InvalidFileException.class, faulty -> {
                    assertThat(faulty.faults().stream().map(fault -> "" + fault.line()))
                            .containsExactly(c.get(1).split(" ", -1));
                    assertThat(text(faulty.faults().get(0).message())).contains(c.get(2));
                });
    }

    @Test
    void aGuessedNotationIsWrittenDownSoThatItReadsTheSame() {
        QuestionSpec spec =
                checked("f(?x, y, A) = f(a, b, ?z)").orThrow().questions().get(0);
        assertThat(spec.notation() + " / " + spec.context()).isEqualTo("math / const y");
        assertThat(spec.outcome(TUTOR)).contains(Result.Outcome.UNSOLVABLE);
    }

    @Test
    void aSetsDefaultsGoToTheQuestionsThatCanUseThem() {
        ProblemSet set = checked(
                        "Points: 1,5\nacceptChains: yes\ndue: 2027-3-4\nopens: 2027-03-01 9:00 pm +01:00\nquestions:\n- X = a\n- {kind: text, model: no, points: 3}")
                .orThrow();
        assertThat(set.questions())
                .extracting(spec -> spec.worth() + " " + spec.acceptChains() + " " + spec.model())
                .containsExactly("1.5 true null", "3.0 null no");
        assertThat(set.policy().opens() + " " + set.policy().due())
                .isEqualTo("2027-03-01T21:00+01:00 2027-03-04T23:59");
    }

    private static String faultIn(byte[] bytes) {
        FileFault fault = assertThrows(InvalidFileException.class, () -> TextDecoder.decode(bytes))
                .faults()
                .get(0);
        return "Line " + fault.line() + ": " + text(fault.message());
    }

    @Test
    void refusesWhatIsNoText() {
        assertThat(faultIn("name\nСтудент".getBytes(Charset.forName("windows-1251"))))
                .contains("Line 2: This line is not UTF-8");
        assertThat(faultIn(new byte[] {(byte) 0xc3, (byte) 0xa9, '\n', (byte) 0xe9}))
                .contains("Line 2");
        assertThat(faultIn(new byte[] {'P', 'K', 3, 4})).contains("Save it as CSV");
        assertThat(faultIn(new byte[] {'a', '\n', (byte) 0x81})).contains("Line 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "username,name\nab1,\"Première, Élève\"\n",
                "Class list\n\nNAME;Section;User Name\nPremière, Élève;2;ab1\n;;\n",
                "Login\tFirst name\tLast Name\n ab1 \tPremière,\tÉlève",
                "Student,ID,SIS Login ID\n    Points Possible,,\n\"Première, Élève\",7,ab1"
            })
    void everyFormOfARosterGivesTheSamePeople(String text) {
        saved(text)
                .forEach(bytes -> assertThat(RosterFile.read(TextDecoder.decode(bytes), 5))
                        .extracting(person -> person.username() + " " + person.name())
                        .containsExactly("ab1 Première, Élève"));
    }
}

package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Engine;
import org.unitutor.InChromium;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.form.ProblemForm;

class AnswerPageIT extends InChromium {
    private final Person visitor = new Person(Server.shared(), null);

    @Test
    void showsHowTheAnswerIsReadWhileItIsTyped() {
        open("/answer" + new ProblemForm("f(X, g(X)) = f(a, Y)", null, null, null).parameters());
        Locator reading = page.locator(".live-reading");
        expect(page.getByLabel("Your answer")).isFocused();
        page.keyboard().type("{X/a, Y/g(");
        expect(reading).hasText("Not readable yet…");
        page.keyboard().type("a)}");
        expect(reading).hasText("Read as [X ↦ a, Y ↦ g(a)]");
        expect(page.locator(".reply")).isEmpty();
        expect(page.locator(".signs")).isHidden();
        assertAccessible();
        page.keyboard().press("Enter");
        expect(page.locator(".reply")).containsText("Correct");
        page.getByLabel("Your answer").clear();
        expect(reading).isEmpty();
    }

    @Test
    void putsASignAtTheCaretOnAPhone() {
        open("/answer?problem=f(X)%3Df(a)", window(360).setHasTouch(true));
        page.keyboard().type("Xa");
        page.keyboard().press("ArrowLeft");
        page.getByLabel("Insert ↦").tap();
        page.keyboard().type(" ");
        expect(page.getByLabel("Your answer")).hasValue("X↦ a");
        expect(page.locator(".live-reading")).hasText("Read as [X ↦ a]");
        assertAccessible();
    }

    static List<String> methods() {
        return Tutor.methodIds();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void readsAndMarksUnderEveryMethod(String method) {
        Query query = new Query(method, Tutor.card(method).examples().get(0).text());
        String path = "/answer" + ProblemForm.of(query).parameters();
        String answer = Engine.answer(Engine.done(Engine.TUTOR.solve(query, false, 50)));
        assertThat(visitor.page(path).body()).contains("name=\"noUnifier\"").doesNotContain("data-grade", "<table");
        assertThat(visitor.post(path, Map.of("reading", "answer", "draft", answer))
                        .body())
                .contains("Read as")
                .doesNotContain("data-grade");
        assertThat(visitor.post(path, Map.of("answer", answer)).body()).contains("data-grade=\"right\"");
        assertThat(visitor.post(path, Map.of("answer", "", "worked", "true")).body())
                .contains("data-grade=\"shown\"");
    }

    @Test
    void aProblemThatIsTooLongForAnAddressTravelsInTheForm() {
        String name = "c".repeat(200);
        open("/answer?problem=X%3Da");
        page.evaluate("""
                problem => {
                  const form = Object.assign(document.createElement("form"), {method: "post", action: "/answer"});
                  form.append(Object.assign(document.createElement("input"), {name: "problem", value: problem}));
                  document.body.append(form);
                  form.submit();
                }""", "X = b" + (", " + name + " = " + name).repeat(20));
        expect(page.locator(".givens")).containsText(name);
        expect(page.locator(".reply")).isEmpty();
        page.getByLabel("Your answer").fill("X = b");
        expect(page.locator(".live-reading")).hasText("Read as [X ↦ b]");
        page.keyboard().press("Enter");
        expect(page.locator(".reply")).containsText("Correct");
        press(page.locator("main"), "Derive it row by row");
        expect(page.locator("h1")).not().containsText("Check my answer");
        expect(page.locator("main")).containsText(name);
    }

    @Test
    void aProblemThatCannotBeReadLeadsBack() {
        assertThat(visitor.page("/answer?problem=f(X").body())
                .contains("unreadable", "Change the problem")
                .doesNotContain("<textarea");
    }
}

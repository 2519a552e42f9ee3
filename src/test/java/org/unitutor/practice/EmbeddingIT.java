package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;
import org.unitutor.Server;
import org.unitutor.web.Pages;

class EmbeddingIT extends InChromium {
    /** Opens notes that hold the line that the solver offers. They count the events that they hear. */
    private Locator embed(String view, Path folder) throws IOException {
        open("/?problem=" + Pages.encode("f(X, '<b>') = f(a, Y)"));
        String line = page.locator("#embed-" + view).inputValue();
        Path notes = Files.writeString(
                folder.resolve("notes.html"),
                "<!doctype html><output>0</output><script>addEventListener('unification-tutor:solved', () => document.querySelector('output').value++)</script>"
                        + line);
        open(notes.toUri().toString());
        return page.frameLocator("iframe").locator("body");
    }

    private void assertFits(Locator body) {
        page.waitForCondition(
                () -> Math.abs(page.locator("iframe").boundingBox().height - body.boundingBox().height) <= 1);
        assertThat(page.context().cookies()).isEmpty();
    }

    @Test
    void aTraceCanBeSteppedThrough(@TempDir Path folder) throws IOException {
        Locator body = embed("trace", folder);
        expect(body).containsText("'<b>'");
        press(body, "Next");
        assertFits(body);
        expect(page.locator("output")).hasText("0");
    }

    @Test
    void anExerciseGrowsWithItsFeedbackAndSaysWhenItIsSolved(@TempDir Path folder) throws IOException {
        Locator body = embed("exercise", folder);
        assertFits(body);
        double before = body.boundingBox().height;
        body.getByLabel("Your answer").fill("X = a");
        press(body, "Check");
        expect(body.locator("[data-grade]")).isVisible();
        assertFits(body);
        assertThat(body.boundingBox().height).isGreaterThan(before);
        expect(page.locator("output")).hasText("0");
        body.getByLabel("Your answer").fill("X = a, Y = '<b>'");
        press(body, "Check");
        expect(page.locator("output")).hasText("1");

        body.getByText("Derive it row by row").click();
        press(body, "decompose");
        expect(body).containsText("eliminate");
        assertFits(body);
    }

    @ParameterizedTest
    @CsvSource({
        "/, true",
        "/lessons, true",
        "/sign-in, true",
        "/derive?problem=X%3Da, true",
        "/embedded, true",
        "/embed/trace?problem=X%3Da, false",
        "/lti/login, false"
    })
    void otherPagesRefuseToBeFramed(String path, boolean refuses) {
        HttpHeaders headers = Server.shared().get(path).headers();
        assertThat(headers.firstValue("X-Frame-Options").isPresent()).isEqualTo(refuses);
        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow().contains("frame-ancestors 'none'"))
                .isEqualTo(refuses);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trace", "exercise", "derive"})
    void aProblemThatCannotBeReadSaysWhy(String view) {
        assertThat(Server.shared().get("/embed/" + view + "?problem=f(X").body())
                .contains("never closed");
    }
}

package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.InChromium;
import org.unitutor.OnlyInCi;
import org.unitutor.Person;
import org.unitutor.Sample;
import org.unitutor.Server;

class FramesIT extends InChromium {
    private Locator tool() {
        return page.frameLocator("iframe").locator("body");
    }

    private void link(StandIn platform) {
        expect(tool()).containsText("Logic <i>101</i> has no published set");
        tool().locator("[type=file]")
                .setInputFiles(new FilePayload(
                        "week.yaml",
                        "text/yaml",
                        "title: Week 1\nquestions: [{problem: 'f(X) = f(a)', points: 3}, {problem: 'Y = b', kind: derive}]"
                                .getBytes(StandardCharsets.UTF_8)));
        press(tool(), "Publish and use it");
        expect(tool()).hasText("Linked");
        assertThat(platform.items.get("1").at("/lineItem/scoreMaximum").asDouble())
                .isEqualTo(4);
    }

    private static void answer(Locator body) {
        body.getByLabel("Your answer").fill("X = a");
        press(body, "Hand in");
        expect(body).containsText("Score: 3 of 3");
    }

    static List<Profile> profiles() {
        return Sample.of(1, List.of(Profile.values()));
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void fromADeepLinkToTheScoresArrival(Profile profile) throws IOException {
        try (StandIn platform = new StandIn(profile, Server.shared())) {
            open(platform.page("teacher", StandIn.PICK));
            link(platform);

            open(platform.page("student", "1"));
            answer(tool());
            ScoresIT.eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 0.75)));
            tool().getByText("Derive it row by row").last().click();
            press(tool(), "eliminate");
            ScoresIT.eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 1.0)));

            String framed =
                    page.frames().get(1).url().substring(Server.shared().url("").length());
            assertThat(Server.shared().get(framed).statusCode())
                    .as("the frame's address, in another browser")
                    .isEqualTo(401);
            press(tool(), "New window");
            Page window = page.waitForPopup(() -> press(tool(), "Open in a new window"));
            expect(window.locator("h1")).hasText("Logic <i>101</i>");
            expect(window.locator(".masthead")).isVisible();
        }
    }

    /**
     * As in a browser that gives a frame storage but no cookies, the login's are gone before the launch. Under Playwright,
     * Chromium gives no storage to a frame of another site, so the course's page is fetched by the tool's host name.
     */
    private void openWithoutCookies(String address) {
        open("about:blank");
        page.route(Pattern.compile("/auth\\?"), route -> {
            page.context().clearCookies();
            route.resume();
        });
        page.navigate(address.replace("localhost", "127.0.0.1"));
    }

    @Test
    @OnlyInCi
    void withoutCookiesThePickerWorksAndStudentsGetAWindow() throws IOException {
        expectStatus(401);
        try (StandIn platform = new StandIn(Profile.CANVAS, Server.shared())) {
            openWithoutCookies(platform.page("teacher", StandIn.PICK));
            link(platform);

            openWithoutCookies(platform.page("student", "1"));
            expect(tool()).containsText("cannot keep you signed in");
            answer(page.waitForPopup(() -> press(tool(), "Open in a new window"))
                    .locator("body"));
            ScoresIT.eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 0.75)));
        }
    }

    @Test
    void anAdministratorRegistersAPlatformOnItsPage() {
        expectStatus(400);
        open("/accounts/platforms", window(360));
        page.getByLabel("Username").fill("admin");
        page.getByLabel("Password").fill(Person.PASSWORD);
        press(page.locator("main"), "Sign in");
        expect(page.locator("main")).containsText(Server.shared().url("/lti/jwks"));
        Locator form = page.locator(".registration").last();
        String title = Person.newName();
        Map.of(
                        "title",
                        title,
                        "issuer",
                        "https://school.example",
                        "clientId",
                        title,
                        "deployments",
                        "1 2",
                        "authUrl",
                        "https://school.example/auth",
                        "tokenUrl",
                        "token",
                        "keysUrl",
                        "https://school.example/keys")
                .forEach((name, value) -> form.locator("[name=" + name + "]").fill(value));
        press(form, "Register the platform");
        expect(page.getByRole(AriaRole.ALERT)).containsText("https://");
        form.locator("[name=tokenUrl]").fill("https://school.example/token");
        press(form, "Register the platform");
        Locator made = page.locator("details", new Page.LocatorOptions().setHasText(title));
        made.locator("summary").click();
        expect(made.locator("[name=deployments]")).hasValue("1 2");
        assertAccessible();
    }
}

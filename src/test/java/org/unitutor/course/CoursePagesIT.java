package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.unitutor.Cases;
import org.unitutor.InChromium;
import org.unitutor.OnlyInCi;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.file.QuestionKeys;
import tools.jackson.databind.JsonNode;

class CoursePagesIT extends InChromium {
    private void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    private void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    private void sees(String text) {
        expect(page.locator("main")).containsText(text);
        assertAccessible();
    }

    private void register(String name, String username, String button) {
        page.getByLabel("Your name").fill(name);
        page.getByLabel("Username").fill(username);
        page.getByLabel("New password").fill(Person.PASSWORD);
        assertAccessible();
        press(button);
    }

    @Test
    void fromTheSetUpLinkToTheGradebook() throws IOException {
        try (Server server = Server.start(Map.of())) {
            String setUp = Pattern.compile("/setup/\\w+")
                    .matcher(server.log())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            open(server.url(setUp));
            Page instructor = page;
            register("First instructor", "first", "Save and sign in");
            page.getByLabel("Title").fill("Languages");
            page.getByLabel("Time zone").fill("Europe/Berlin");
            sees("New course");
            assertThat(server.get(setUp).statusCode())
                    .as("the link, used again")
                    .isEqualTo(404);
            press("Make the course");
            press("Write a set");
            page.fill("[name='q0.problem']", "f(X, X) = f(a, Y");
            expect(page.locator("#preview")).containsText("never closed");
            page.fill("[name='q0.problem']", "f(X, X) = f(a, Y)");
            page.fill("[name=due]", "2099-01-17T23:59");
            expect(page.locator("#preview")).containsText("17 Jan 2099");
            page.selectOption("[name=newKind]", "derive");
            press("Add a question");
            page.fill("[name='q1.problem']", "a = Z");
            sees("Z}");
            press("Publish");
            sees("The set is published");

            open(page.locator("#class-link").textContent(), window(360));
            register("First student", "student", "Join");
            follow("Problem set 1");
            page.getByLabel("Your answer").fill("X = a, Y = X");
            press("Hand in");
            sees("A bound variable on a right side");
            page.getByLabel("Your answer").fill("X = a, Y = a");
            press("Hand in");
            sees("Score: 1 of 1");
            follow("Derive it row by row");
            press("swap");
            sees("Due Sat 17 Jan 2099, 23:59 CET (Europe/Berlin)");
            page.navigate(page.url().replaceFirst("\\?.*", ""));
            press("eliminate");
            sees("Your rows are handed in");

            page = instructor;
            follow("Gradebook");
            expect(page.locator("tbody td")).hasText(new String[] {"2", "2"});
            follow("Problem set 1");
            sees("Class average");
            follow("1");
            sees("A bound variable on a right side");
            page.goBack();
            page.locator("tbody a").click();
            expect(page.locator("td .rule")).hasText(new String[] {"swap", "eliminate"});
            assertAccessible();
            closeWindows();
        }
    }

    private Classroom openCourse(String file) {
        Classroom room = new Classroom(Server.shared(), file);
        open(room.path);
        page.getByLabel("Username").fill("admin");
        page.getByLabel("Password").fill(Person.PASSWORD);
        press("Sign in");
        expect(page.locator("h1")).hasText("Languages");
        return room;
    }

    @Test
    void theEditorOffersOtherReadings() {
        openCourse("questions:\n  - problem: likes(x, Bob) and likes(Ann, y)\n");
        follow("Edit");
        sees("Question 1 could be read in another way");
        press("Take x, y as the variables");
        expect(page.locator("[name='q0.notation']")).hasValue("math");
        expect(page.locator(".alternatives")).hasCount(0);
    }

    @Test
    void theEditorsKeyAndWarningsFollowWhatIsTyped() {
        openCourse(Classroom.WEEK);
        follow("Edit");
        press("Show the key");
        page.getByLabel("This set is an exam").check();
        page.fill("[name=due]", "2020-02-01T10:00");
        expect(page.locator(".cautions")).containsText("already closed");
        sees("A secret model answer");
    }

    @Test
    void aRejectedUploadChangesNothingAndKeepsItsText() {
        Classroom room = openCourse(Classroom.WEEK);
        String text = "title: Mine\nquestions:\n  - problem: [H|T] = [a]\n";
        expectStatus(422);
        page.setInputFiles(
                "[name=file]", new FilePayload("mine.yaml", "text/yaml", text.getBytes(StandardCharsets.UTF_16)));
        press("Upload");
        sees("Line 3. YAML cannot read this value");
        expect(page.locator("[name=text]")).hasValue(text);
        assertThat(room.teacher.get(room.path + "/problem-sets")).hasSize(1);
        page.fill("[name=text]", text.replace("[H|T] = [a]", "\"[H|T] = [a]\""));
        press("Publish");
        sees("The set is published");
    }

    @Test
    @OnlyInCi
    void everyKindOfQuestionGoesThroughTheFormUnchanged() throws IOException {
        String file = "late: {credit: 12.5%, until: 2099-02-01}\ndue: 2099-01-17\nhints: false\nattempts: 2\n"
                + ProblemSetFile.starter() + Cases.resource("cases/kinds.yaml");
        Classroom room = openCourse(file);
        JsonNode before = room.teacher.call("POST", "/problem-sets/validate", file);
        follow("Edit");
        expect(page.locator(".card")).hasCount(before.path("questions").size());
        press("Publish");
        expect(page.locator("main")).containsText("The set is published");
        String after = room.teacher.send("GET", room.set + "/file", null).body();
        assertThat(after).isNotEqualTo(file);
        assertThat(room.teacher.call("POST", "/problem-sets/validate", after)).isEqualTo(before);
        assertThat(before.findValuesAsString("kind")).hasSameElementsAs(QuestionKeys.CHOICES.get("kind"));
        follow("People and settings");
        sees("Roster");
        follow("Account");
        sees("API tokens");
        follow("Manage all accounts");
        sees("Backup");
    }
}

package org.unitutor.course.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.Person;

/** The form of a marking page as a browser would send it, with the values that it had when the page was opened. */
final class PageForm {
    private static final Pattern INPUT = Pattern.compile("<input [^>]*name=\"([^\"]+)\"[^>]*>");
    private static final Pattern VALUE = Pattern.compile(" value=\"([^\"]*)\"");
    private static final Pattern TEXTAREA = Pattern.compile("<textarea [^>]*name=\"([^\"]+)\"[^>]*>([^<]*)<");

    final Map<String, String> fields = new LinkedHashMap<>();
    final HttpResponse<String> page;
    private final Person person;
    private final String path;

    PageForm(Person person, String path) {
        this(person, path, person.page(path));
    }

    private PageForm(Person person, String path, HttpResponse<String> page) {
        this.person = person;
        this.path = path;
        this.page = page;
        INPUT.matcher(page.body())
                .results()
                .filter(input -> !input.group().contains("checkbox"))
                .forEach(input -> put(
                        input.group(1),
                        VALUE.matcher(input.group())
                                .results()
                                .map(value -> value.group(1))
                                .findFirst()
                                .orElse("")));
        TEXTAREA.matcher(page.body()).results().forEach(area -> put(area.group(1), area.group(2)));
    }

    private void put(String name, String html) {
        fields.put(name, HtmlUtils.htmlUnescape(html).replace("\n", "\r\n"));
    }

    PageForm type(String name, String text) {
        assertThat(fields).containsKey(name);
        fields.put(name, text);
        return this;
    }

    /** Presses a button, and gives the form of the page that comes back. */
    PageForm press(String action, int status) {
        fields.put("do", action);
        HttpResponse<String> reply = person.post(path, fields);
        assertThat(reply.statusCode()).as(reply::body).isEqualTo(status);
        return status == 303 ? new PageForm(person, path) : new PageForm(person, path, reply);
    }
}

package org.unitutor.lti.launch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.account.Accounts;
import org.unitutor.course.Courses;
import org.unitutor.course.Teacher;
import org.unitutor.course.Uploads;
import org.unitutor.course.authoring.Publisher;
import org.unitutor.course.authoring.Sets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.exercise.file.FaultyFile;
import org.unitutor.exercise.file.SetFile;
import org.unitutor.exercise.file.TextFile;
import org.unitutor.lti.platform.Platform;
import org.unitutor.lti.platform.Platforms;
import org.unitutor.lti.platform.ToolKeys;
import org.unitutor.storage.Keys;
import org.unitutor.web.Pages;
import org.unitutor.web.form.Fields;

/** Lets an instructor pick a problem set, for deep linking or for an assignment that has none. A ticket in the form stands in for cookies. */
@Controller
class Picker {
    /** The custom parameter in which the platform keeps the set's id. */
    static final String SET = "set";

    private static final Duration LIFE = Duration.ofHours(2);

    /** Where a deep link goes back to. {@code data} is the platform's own, to be echoed. */
    record Return(
            String platform,
            String deployment,
            String address,
            @Nullable String data) {}

    /** It has either a way {@code back} or a {@code resource}. */
    record Picking(String account, String course, @Nullable Return back, Links.@Nullable Resource resource) {}

    private final Tickets tickets;
    private final Accounts accounts;
    private final Courses courses;
    private final Sets sets;
    private final Publisher publisher;
    private final Links links;
    private final Platforms platforms;
    private final ToolKeys keys;
    private final Uploads uploads;

    Picker(
            Tickets tickets,
            Accounts accounts,
            Courses courses,
            Sets sets,
            Publisher publisher,
            Links links,
            Platforms platforms,
            ToolKeys keys,
            Uploads uploads) {
        this.tickets = tickets;
        this.accounts = accounts;
        this.courses = courses;
        this.sets = sets;
        this.publisher = publisher;
        this.links = links;
        this.platforms = platforms;
        this.keys = keys;
        this.uploads = uploads;
    }

    ModelAndView start(Teacher teacher, @Nullable Return back, Links.@Nullable Resource resource) {
        return page(
                teacher,
                tickets.issue(
                        new Picking(teacher.account().id(), teacher.course().id(), back, resource), LIFE));
    }

    private ModelAndView page(Teacher teacher, String ticket) {
        return new ModelAndView(
                "lti/picker",
                Map.of(
                        "course", teacher.course(),
                        "sets",
                                sets.of(teacher.course()).stream()
                                        .filter(StoredSet::published)
                                        .toList(),
                        "ticket", ticket,
                        "window",
                                tickets.issue(
                                        new Tickets.Window(
                                                teacher.account().id(),
                                                teacher.course().path()),
                                        LIFE)));
    }

    /** With nothing picked, it lists the sets again. */
    @PostMapping("/lti/pick")
    ModelAndView pick(
            @RequestParam String ticket,
            @RequestParam(required = false) @Nullable String slug,
            @RequestParam(defaultValue = "false") boolean starter,
            @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        Picking picking = tickets.find(Picking.class, ticket).orElseThrow(LaunchPages::used);
        Teacher teacher = Courses.teacher(
                courses.seat(picking.course, accounts.byId(picking.account).orElseThrow(LaunchPages::used)));
        try {
            if (file != null) {
                return picked(
                        picking,
                        publisher.publishNew(
                                teacher,
                                requireNonNullElse(file.getOriginalFilename(), ""),
                                TextFile.decode(file.getBytes())));
            }
            if (starter) {
                return picked(picking, publisher.publishNew(teacher, "activity", SetFile.starter()));
            }
            return slug == null
                    ? page(teacher, ticket)
                    : picked(picking, sets.published(teacher.course(), Fields.line("slug", slug, 80)));
        } catch (FaultyFile faulty) {
            ModelAndView again = page(teacher, ticket).addObject("faults", uploads.items(faulty.faults()));
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
    }

    private ModelAndView picked(Picking picking, StoredSet set) {
        Return back = picking.back;
        if (back == null) {
            links.bind(requireNonNull(picking.resource), set);
            return new ModelAndView(
                    "lti/window",
                    Map.of(
                            "title",
                            set.title(),
                            "linked",
                            true,
                            "ticket",
                            tickets.issue(new Tickets.Window(picking.account, set.path()), LIFE)));
        }
        Map<String, Object> claims = new HashMap<>(Map.of(
                "nonce",
                Keys.secret(),
                Launch.LTI + "message_type",
                "LtiDeepLinkingResponse",
                Launch.LTI + "version",
                Launch.VERSION,
                Launch.LTI + "deployment_id",
                back.deployment,
                Launch.DEEP_LINKING + "content_items",
                List.of(item(set))));
        Optional.ofNullable(back.data).ifPresent(data -> claims.put(Launch.DEEP_LINKING + "data", data));
        Platform platform = platforms.byId(back.platform).orElseThrow(LaunchPages::used);
        return new ModelAndView(
                "lti/return",
                Map.of(
                        "title",
                        set.title(),
                        "address",
                        back.address,
                        "token",
                        keys.sign(platform, platform.issuer(), claims)));
    }

    /** A line item must have points, so a set that has none is a plain link. */
    private Map<String, Object> item(StoredSet set) {
        Map<String, Object> item = new HashMap<>(Map.of(
                "type",
                "ltiResourceLink",
                "title",
                set.title(),
                "url",
                Pages.link("/lti/launch"),
                "custom",
                Map.of(SET, set.id())));
        double points = StoredQuestion.points(sets.questions(set));
        if (points > 0) {
            item.put("lineItem", Map.of("scoreMaximum", points, "label", set.title(), "resourceId", set.id()));
        }
        return item;
    }
}

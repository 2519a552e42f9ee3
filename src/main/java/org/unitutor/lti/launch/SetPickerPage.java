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
import org.unitutor.course.CourseFiles;
import org.unitutor.course.Courses;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.SetPublisher;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.lti.platform.Platform;
import org.unitutor.lti.platform.Platforms;
import org.unitutor.lti.platform.ToolKeys;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** Lets an instructor pick a problem set, for deep linking or for an assignment that has none. A ticket in the form stands in for cookies. */
@Controller
class SetPickerPage {
    /** The custom parameter in which the platform keeps the set's id. */
    static final String SET = "set";

    private static final Duration LIFE = Duration.ofHours(2);

    /** Where a deep link goes back to. {@code data} is the platform's own, to be echoed. */
    record DeepLinkReturn(
            String platform,
            String deployment,
            String address,
            @Nullable String data) {}

    /** It has either a way {@code back} or a {@code resource}. */
    record PickerTicket(
            String account,
            String course,
            @Nullable DeepLinkReturn back,
            AssignmentLinks.@Nullable ResourceLink resource) {}

    private final LaunchTickets tickets;
    private final Accounts accounts;
    private final Courses courses;
    private final ProblemSets sets;
    private final SetPublisher publisher;
    private final AssignmentLinks links;
    private final Platforms platforms;
    private final ToolKeys keys;
    private final CourseFiles courseFiles;

    SetPickerPage(
            LaunchTickets tickets,
            Accounts accounts,
            Courses courses,
            ProblemSets sets,
            SetPublisher publisher,
            AssignmentLinks links,
            Platforms platforms,
            ToolKeys keys,
            CourseFiles courseFiles) {
        this.tickets = tickets;
        this.accounts = accounts;
        this.courses = courses;
        this.sets = sets;
        this.publisher = publisher;
        this.links = links;
        this.platforms = platforms;
        this.keys = keys;
        this.courseFiles = courseFiles;
    }

    ModelAndView start(
            Teacher teacher, @Nullable DeepLinkReturn back, AssignmentLinks.@Nullable ResourceLink resource) {
        return page(
                teacher,
                tickets.issue(
                        new PickerTicket(
                                teacher.account().id(), teacher.course().id(), back, resource),
                        LIFE));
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
                                        new LaunchTickets.WindowTicket(
                                                teacher.account().id(),
                                                teacher.course().path()),
                                        LIFE)));
    }

    /** With nothing picked, it lists the sets again. {@code confirmed} names an uploaded set that is already closed. */
    @PostMapping("/lti/pick")
    ModelAndView pick(
            @RequestParam String ticket,
            @RequestParam(required = false) @Nullable String slug,
            @RequestParam(defaultValue = "false") boolean starter,
            @RequestParam(required = false) @Nullable String confirmed,
            @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        PickerTicket pending = tickets.find(PickerTicket.class, ticket).orElseThrow(LaunchPages::used);
        Teacher teacher = Courses.teacher(courses.membership(
                pending.course, accounts.byId(pending.account).orElseThrow(LaunchPages::used)));
        try {
            if (file != null) {
                String text = TextDecoder.decode(file.getBytes());
                StoredSet set = publisher.publishNew(teacher, requireNonNullElse(file.getOriginalFilename(), ""), text);
                return set.published()
                        ? picked(pending, set)
                        : page(teacher, ticket)
                                .addObject("closed", set)
                                .addObject("toConfirm", publisher.toConfirm(teacher, set.slug(), text));
            }
            if (confirmed != null) {
                return picked(pending, publisher.publishDraft(teacher, RequestFields.line("confirmed", confirmed, 80)));
            }
            if (starter) {
                return picked(pending, publisher.publishNew(teacher, "activity", ProblemSetFile.starter()));
            }
            return slug == null
                    ? page(teacher, ticket)
                    : picked(pending, sets.published(teacher.course(), RequestFields.line("slug", slug, 80)));
        } catch (InvalidFileException faulty) {
            ModelAndView again = page(teacher, ticket).addObject("faults", courseFiles.items(faulty.faults()));
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
    }

    private ModelAndView picked(PickerTicket pending, StoredSet set) {
        DeepLinkReturn back = pending.back;
        if (back == null) {
            links.bind(requireNonNull(pending.resource), set);
            return new ModelAndView(
                    "lti/window",
                    Map.of(
                            "title",
                            set.title(),
                            "linked",
                            true,
                            "ticket",
                            tickets.issue(new LaunchTickets.WindowTicket(pending.account, set.path()), LIFE)));
        }
        Map<String, Object> claims = new HashMap<>(Map.of(
                "nonce",
                RandomKeys.secret(),
                LaunchClaims.LTI + "message_type",
                "LtiDeepLinkingResponse",
                LaunchClaims.LTI + "version",
                LaunchClaims.VERSION,
                LaunchClaims.LTI + "deployment_id",
                back.deployment,
                LaunchClaims.DEEP_LINKING + "content_items",
                List.of(item(set))));
        Optional.ofNullable(back.data).ifPresent(data -> claims.put(LaunchClaims.DEEP_LINKING + "data", data));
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

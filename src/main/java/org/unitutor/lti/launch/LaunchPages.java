package org.unitutor.lti.launch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import org.unitutor.account.Account;
import org.unitutor.account.Accounts;
import org.unitutor.account.SignInSessions;
import org.unitutor.course.Courses;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.lti.platform.Platform;
import org.unitutor.lti.platform.Platforms;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** The way in from a platform: login, launch, and a window of one's own. */
@Controller
class LaunchPages {
    private static final Duration LOGIN_LIFE = Duration.ofMinutes(10);
    private static final Duration WINDOW_LIFE = Duration.ofHours(1);
    private static final Duration FRAME_LIFE = Duration.ofHours(12);

    private final Platforms platforms;
    private final LaunchTickets tickets;
    private final LaunchVerifier verifier;
    private final LaunchEnrolment enrolment;
    private final AssignmentLinks links;
    private final SetPickerPage picker;
    private final Accounts accounts;
    private final Courses courses;

    LaunchPages(
            Platforms platforms,
            LaunchTickets tickets,
            LaunchVerifier verifier,
            LaunchEnrolment enrolment,
            AssignmentLinks links,
            SetPickerPage picker,
            Accounts accounts,
            Courses courses) {
        this.courses = courses;
        this.platforms = platforms;
        this.tickets = tickets;
        this.verifier = verifier;
        this.enrolment = enrolment;
        this.links = links;
        this.picker = picker;
        this.accounts = accounts;
    }

    /** A frame may have no cookies, so there a page first puts the browser's secret in the frame's own storage. */
    @RequestMapping(
            path = "/lti/login",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView login(
            @RequestParam Map<String, String> given, HttpServletRequest request, HttpServletResponse response) {
        Platform platform = registration(given);
        Map<String, String> fields = new LinkedHashMap<>(
                Map.of("scope", "openid", "response_type", "id_token", "response_mode", "form_post", "prompt", "none"));
        fields.put("client_id", platform.clientId());
        fields.put("redirect_uri", Pages.link("/lti/launch"));
        fields.put("login_hint", RequestFields.required("login_hint", given.get("login_hint")));
        Optional.ofNullable(given.get("lti_message_hint")).ifPresent(hint -> fields.put("lti_message_hint", hint));
        String secret = BrowserIdentity.mark(request, response);
        String nonce = RandomKeys.secret();
        String state =
                tickets.issue(new LaunchTickets.LoginTicket(platform.id(), nonce, RandomKeys.hash(secret)), LOGIN_LIFE);
        fields.putAll(Map.of("state", state, "nonce", nonce));
        String address = platform.authUrl() + (platform.authUrl().contains("?") ? "&" : "?") + Platform.encoded(fields);
        if (address.length() > Pages.LONGEST_REDIRECT) {
            throw RefusalException.badField("login_hint", Message.of("launch.long-hints"));
        }
        return BrowserIdentity.inFrame(request)
                ? new ModelAndView("lti/login", Map.of("address", address, "state", state, "secret", secret))
                : new ModelAndView(new RedirectView(address, false, true, false));
    }

    private Platform registration(Map<String, String> given) {
        String issuer = RequestFields.line("iss", given.get("iss"), 500);
        String client = given.getOrDefault("client_id", "");
        List<Platform> found = platforms.byIssuer(issuer).stream()
                .filter(platform -> client.isEmpty() || platform.clientId().equals(client))
                .toList();
        List<Platform> fitting = found.size() < 2
                ? found
                : found.stream()
                        .filter(platform -> platform.deployed(given.get("lti_deployment_id")))
                        .toList();
        if (fitting.size() != 1) {
            throw RefusalException.badField(
                    "iss",
                    found.isEmpty()
                            ? Message.of("launch.unknown-issuer", issuer, client)
                            : Message.of("launch.ambiguous-issuer"));
        }
        return fitting.get(0);
    }

    @PostMapping("/lti/launch")
    ModelAndView launch(@RequestParam Map<String, String> given, HttpServletRequest request) {
        if (given.containsKey("error")) {
            throw LaunchVerifier.refused(
                    Message.of("launch.platform-error", given.get("error").replaceAll("\\W", "")));
        }
        String state = RequestFields.required("state", given.get("state"));
        String token = RequestFields.required("id_token", given.get("id_token"));
        LaunchTickets.LoginTicket login =
                tickets.find(LaunchTickets.LoginTicket.class, state).orElseThrow(LaunchPages::used);
        boolean cookies = BrowserIdentity.secret(request).map(RandomKeys::hash).equals(Optional.of(login.browser()));
        if (!cookies
                && !(BrowserIdentity.fromOwnPage(request)
                        && RandomKeys.hash(given.getOrDefault("secret", "")).equals(login.browser()))) {
            if (given.containsKey("secret")) {
                throw LaunchVerifier.refused(Message.of("launch.other-browser"));
            }
            return new ModelAndView("lti/prove", Map.of("state", state, "token", token), HttpStatus.UNAUTHORIZED);
        }
        LaunchClaims launch =
                verifier.verify(platforms.byId(login.platform()).orElseThrow(LaunchPages::used), token, login.nonce());
        if (!tickets.spend(state)) {
            throw used();
        }
        return launch.deepLinking() ? deepLink(launch) : open(launch, cookies ? login.browser() : null, request);
    }

    private ModelAndView deepLink(LaunchClaims launch) {
        SetPickerPage.DeepLinkReturn back = launch.deepLinkReturn();
        return picker.start(Courses.teacher(enrolment.membership(launch)), back, null);
    }

    /** {@code browser} is null if it keeps no cookies here. */
    private ModelAndView open(LaunchClaims launch, @Nullable String browser, HttpServletRequest request) {
        AssignmentLinks.ResourceLink resource = launch.resource();
        Membership membership = enrolment.membership(launch);
        Optional<StoredSet> set = links.open(membership.course(), resource, launch.custom(SetPickerPage.SET));
        if (set.isEmpty()
                && !(resource.lineItem().isEmpty()
                        && launch.custom(SetPickerPage.SET).isEmpty())) {
            if (!membership.teaches()) {
                throw RefusalException.conflict(Message.of("launch.no-set"));
            }
            return picker.start(Courses.teacher(membership), null, resource);
        }
        String account = membership.account().id();
        if (set.isPresent() && !set.get().published() && !membership.marks()) {
            throw RefusalException.conflict(Message.of("launch.unpublished"));
        }
        String path = set.filter(StoredSet::published)
                .map(StoredSet::path)
                .orElse(membership.course().path());
        if (!BrowserIdentity.inFrame(request)) {
            SignInSessions.signIn(membership.account(), request);
            return Pages.seeOther(path);
        }
        return browser != null
                ? Pages.seeOther(FrameFilter.PREFIX
                        + tickets.issue(
                                new LaunchTickets.FrameTicket(
                                        account, membership.course().id(), browser),
                                FRAME_LIFE)
                        + path)
                : new ModelAndView(
                        "lti/window",
                        Map.of(
                                "title",
                                set.map(StoredSet::title)
                                        .orElse(membership.course().title()),
                                "ticket",
                                tickets.issue(new LaunchTickets.WindowTicket(account, path), WINDOW_LIFE)));
    }

    /** Asked for inside a frame, whose cookie no other window has. It answers with a ticket that any window can use. */
    @PostMapping("/lti/leave")
    ModelAndView leave(
            @AuthenticationPrincipal @Nullable Account me, @RequestParam String course, HttpServletRequest request) {
        if (me == null || !SignInSessions.vouchedFor(request)) {
            throw used();
        }
        return new ModelAndView(
                "lti/window",
                Map.of(
                        "title",
                        courses.membership(RequestFields.line("course", course, 40), me)
                                .course()
                                .title(),
                        "leaving",
                        true,
                        "ticket",
                        tickets.issue(
                                new LaunchTickets.WindowTicket(me.id(), "/courses/" + Pages.encode(course)),
                                WINDOW_LIFE)));
    }

    /** Leads out of a frame. */
    @PostMapping("/lti/window")
    ModelAndView window(@RequestParam String ticket, HttpServletRequest request) {
        if (!BrowserIdentity.fromOwnPage(request)) {
            throw LaunchVerifier.refused(Message.of("launch.other-site"));
        }
        LaunchTickets.WindowTicket window = tickets.find(LaunchTickets.WindowTicket.class, ticket)
                .filter(any -> tickets.spend(ticket))
                .orElseThrow(LaunchPages::used);
        SignInSessions.signIn(accounts.byId(window.account()).orElseThrow(LaunchPages::used), request);
        return Pages.seeOther(window.path());
    }

    static RefusalException used() {
        return LaunchVerifier.refused(Message.of("launch.used"));
    }
}

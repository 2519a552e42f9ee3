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
import org.unitutor.account.Sessions;
import org.unitutor.course.Courses;
import org.unitutor.course.Seat;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.lti.platform.Platform;
import org.unitutor.lti.platform.Platforms;
import org.unitutor.storage.Keys;
import org.unitutor.web.Pages;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.form.Fields;

/** The way in from a platform: login, launch, and a window of one's own. */
@Controller
class LaunchPages {
    private static final Duration LOGIN_LIFE = Duration.ofMinutes(10);
    private static final Duration WINDOW_LIFE = Duration.ofHours(1);
    private static final Duration FRAME_LIFE = Duration.ofHours(12);

    private final Platforms platforms;
    private final Tickets tickets;
    private final Verifier verifier;
    private final Arrivals arrivals;
    private final Links links;
    private final Picker picker;
    private final Accounts accounts;
    private final Courses courses;

    LaunchPages(
            Platforms platforms,
            Tickets tickets,
            Verifier verifier,
            Arrivals arrivals,
            Links links,
            Picker picker,
            Accounts accounts,
            Courses courses) {
        this.courses = courses;
        this.platforms = platforms;
        this.tickets = tickets;
        this.verifier = verifier;
        this.arrivals = arrivals;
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
        fields.put("login_hint", Fields.required("login_hint", given.get("login_hint")));
        Optional.ofNullable(given.get("lti_message_hint")).ifPresent(hint -> fields.put("lti_message_hint", hint));
        String secret = Browser.mark(request, response);
        String nonce = Keys.secret();
        String state = tickets.issue(new Tickets.Login(platform.id(), nonce, Keys.hash(secret)), LOGIN_LIFE);
        fields.putAll(Map.of("state", state, "nonce", nonce));
        String address = platform.authUrl() + (platform.authUrl().contains("?") ? "&" : "?") + Platform.encoded(fields);
        if (address.length() > Pages.LONGEST_REDIRECT) {
            throw Refusal.badField("login_hint", "The login’s hints are too long to send back to the platform.");
        }
        return Browser.inFrame(request)
                ? new ModelAndView("lti/login", Map.of("address", address, "state", state, "secret", secret))
                : new ModelAndView(new RedirectView(address, false, true, false));
    }

    private Platform registration(Map<String, String> given) {
        String issuer = Fields.line("iss", given.get("iss"), 500);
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
            throw Refusal.badField(
                    "iss",
                    found.isEmpty()
                            ? "No platform is registered with the issuer “%s” and the client id “%s”. The tutor’s administrator can add it."
                                    .formatted(issuer, client)
                            : "This issuer has several registrations, and the login does not say which one it means.");
        }
        return fitting.get(0);
    }

    @PostMapping("/lti/launch")
    ModelAndView launch(@RequestParam Map<String, String> given, HttpServletRequest request) {
        if (given.containsKey("error")) {
            throw Verifier.refused(
                    "The platform did not sign you in (" + given.get("error").replaceAll("\\W", "") + ").");
        }
        String state = Fields.required("state", given.get("state"));
        String token = Fields.required("id_token", given.get("id_token"));
        Tickets.Login login = tickets.find(Tickets.Login.class, state).orElseThrow(LaunchPages::used);
        boolean cookies = Browser.secret(request).map(Keys::hash).equals(Optional.of(login.browser()));
        if (!cookies
                && !(Browser.fromOwnPage(request)
                        && Keys.hash(given.getOrDefault("secret", "")).equals(login.browser()))) {
            if (given.containsKey("secret")) {
                throw Verifier.refused("It was started in another browser.");
            }
            return new ModelAndView("lti/prove", Map.of("state", state, "token", token), HttpStatus.UNAUTHORIZED);
        }
        Launch launch =
                verifier.verify(platforms.byId(login.platform()).orElseThrow(LaunchPages::used), token, login.nonce());
        if (!tickets.spend(state)) {
            throw used();
        }
        return launch.deepLinking() ? deepLink(launch) : open(launch, cookies ? login.browser() : null, request);
    }

    private ModelAndView deepLink(Launch launch) {
        Picker.Return back = launch.deepLinkReturn();
        return picker.start(Courses.teacher(arrivals.seat(launch)), back, null);
    }

    /** {@code browser} is null if it keeps no cookies here. */
    private ModelAndView open(Launch launch, @Nullable String browser, HttpServletRequest request) {
        Links.Resource resource = launch.resource();
        Seat seat = arrivals.seat(launch);
        Optional<StoredSet> set = links.open(seat.course(), resource, launch.custom(Picker.SET));
        if (set.isEmpty()
                && !(resource.lineItem().isEmpty() && launch.custom(Picker.SET).isEmpty())) {
            if (!seat.teaches()) {
                throw Refusal.conflict(
                        "This assignment has no problem set yet. Your instructor can pick one by opening it.");
            }
            return picker.start(Courses.teacher(seat), null, resource);
        }
        String account = seat.account().id();
        String path = set.map(StoredSet::path).orElse(seat.course().path());
        if (!Browser.inFrame(request)) {
            Sessions.signIn(seat.account(), request);
            return Pages.seeOther(path);
        }
        return browser != null
                ? Pages.seeOther(FrameFilter.PREFIX
                        + tickets.issue(new Tickets.Frame(account, seat.course().id(), browser), FRAME_LIFE)
                        + path)
                : new ModelAndView(
                        "lti/window",
                        Map.of(
                                "title",
                                set.map(StoredSet::title).orElse(seat.course().title()),
                                "ticket",
                                tickets.issue(new Tickets.Window(account, path), WINDOW_LIFE)));
    }

    /** Asked for inside a frame, whose cookie no other window has. It answers with a ticket that any window can use. */
    @PostMapping("/lti/leave")
    ModelAndView leave(
            @AuthenticationPrincipal @Nullable Account me, @RequestParam String course, HttpServletRequest request) {
        if (me == null || !Sessions.vouchedFor(request)) {
            throw used();
        }
        return new ModelAndView(
                "lti/window",
                Map.of(
                        "title",
                        courses.seat(Fields.line("course", course, 40), me)
                                .course()
                                .title(),
                        "leaving",
                        true,
                        "ticket",
                        tickets.issue(new Tickets.Window(me.id(), "/courses/" + Pages.encode(course)), WINDOW_LIFE)));
    }

    /** Leads out of a frame. */
    @PostMapping("/lti/window")
    ModelAndView window(@RequestParam String ticket, HttpServletRequest request) {
        if (!Browser.fromOwnPage(request)) {
            throw Verifier.refused("It came from another site.");
        }
        Tickets.Window window = tickets.find(Tickets.Window.class, ticket)
                .filter(any -> tickets.spend(ticket))
                .orElseThrow(LaunchPages::used);
        Sessions.signIn(accounts.byId(window.account()).orElseThrow(LaunchPages::used), request);
        return Pages.seeOther(window.path());
    }

    static Refusal used() {
        return Verifier.refused("It has been used already, or has expired.");
    }
}

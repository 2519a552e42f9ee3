package org.unitutor.lti.platform;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;

/** The page on which platforms are registered, and what a platform reads about the tool. */
@Controller
class PlatformPages {
    private static final String PAGE = "/accounts/platforms";

    private final Platforms platforms;
    private final ToolKeys keys;
    private final Typesetter typeset;

    PlatformPages(Platforms platforms, ToolKeys keys, Typesetter typeset) {
        this.typeset = typeset;
        this.platforms = platforms;
        this.keys = keys;
    }

    @GetMapping(PAGE)
    ModelAndView show() {
        return new ModelAndView(
                "lti/platforms",
                Map.of(
                        "platforms",
                        platforms.all(),
                        "keys",
                        keys.list(),
                        "site",
                        Pages.link(""),
                        "safe",
                        Platform.isSafeAddress(Pages.link(""))));
    }

    @PostMapping(PAGE)
    ModelAndView act(Platforms.PlatformRegistration given, @RequestParam Map<String, String> form) {
        return Pages.attempt(
                () -> {
                    switch (form.getOrDefault("do", "")) {
                        case "save" -> platforms.save(form.get("platform"), given);
                        case "remove" -> platforms.remove(form.getOrDefault("platform", ""));
                        case "rotate" -> keys.rotate();
                        case "retire" -> keys.retireOlder();
                        default -> throw Pages.noSuchAction();
                    }
                    return Pages.seeOther(PAGE + "?done=saved");
                },
                this::show,
                form);
    }

    @GetMapping("/lti/jwks")
    @ResponseBody
    Map<String, Object> keySet() {
        return keys.published();
    }

    /** Canvas makes a developer key from this. */
    @GetMapping("/lti/canvas.json")
    @ResponseBody
    Map<String, Object> canvas() {
        String launch = Pages.link("/lti/launch");
        List<Map<String, Object>> placements = Stream.of("assignment_selection", "link_selection")
                .map(placement -> Map.<String, Object>of(
                        "placement",
                        placement,
                        "message_type",
                        "LtiDeepLinkingRequest",
                        "target_link_uri",
                        launch,
                        "selection_height",
                        600,
                        "selection_width",
                        800))
                .toList();
        return Map.of(
                "title", typeset.text(Message.of("site.name")),
                "description", typeset.text(Message.of("registration.tool-description")),
                "oidc_initiation_url", Pages.link("/lti/login"),
                "target_link_uri", launch,
                "public_jwk_url", Pages.link("/lti/jwks"),
                "scopes", List.of(Platform.SCORE_SCOPE, "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"),
                "custom_fields", Map.of("timezone", "$Person.address.timezone"),
                "extensions",
                        List.of(Map.of(
                                "platform",
                                "canvas.instructure.com",
                                "domain",
                                URI.create(launch).getAuthority(),
                                "privacy_level",
                                "public",
                                "settings",
                                Map.of("placements", placements))));
    }
}

package org.unitutor.lti.platform;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.account.AdministratorRoutes;
import org.unitutor.web.ApiController;

/** The administrator's routes for LTI. */
@ApiController
@Tag(name = "Platforms")
@SecurityRequirement(name = "token")
class PlatformApi implements AdministratorRoutes {
    private final Platforms platforms;
    private final ToolKeys keys;

    PlatformApi(Platforms platforms, ToolKeys keys) {
        this.platforms = platforms;
        this.keys = keys;
    }

    @Override
    public List<String> administratorOnly() {
        return List.of("platforms", "tool-keys");
    }

    @Operation(summary = "api.route.platform.platforms")
    @GetMapping("/platforms")
    List<Platform> platforms() {
        return platforms.all();
    }

    @Operation(summary = "api.route.platform.register")
    @PostMapping("/platforms")
    @ResponseStatus(HttpStatus.CREATED)
    Platform register(@RequestBody Platforms.PlatformRegistration given) {
        return platforms.save(null, given);
    }

    @Operation(summary = "api.route.platform.replace")
    @PutMapping("/platforms/{platform}")
    Platform replace(@PathVariable String platform, @RequestBody Platforms.PlatformRegistration given) {
        return platforms.save(platform, given);
    }

    @Operation(summary = "api.route.platform.unregister")
    @DeleteMapping("/platforms/{platform}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void unregister(@PathVariable String platform) {
        platforms.remove(platform);
    }

    @Operation(summary = "api.route.platform.rotate")
    @PostMapping("/tool-keys")
    List<ToolKeys.PublishedKey> rotate() {
        keys.rotate();
        return keys.list();
    }

    @Operation(summary = "api.route.platform.retire")
    @DeleteMapping("/tool-keys/older")
    List<ToolKeys.PublishedKey> retire() {
        keys.retireOlder();
        return keys.list();
    }
}

package org.unitutor.account.settings;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.unitutor.account.AdministratorRoutes;
import org.unitutor.account.SolverAccess;
import org.unitutor.engine.report.Ids;
import org.unitutor.web.ApiController;
import org.unitutor.web.Settings.SolverAudience;
import org.unitutor.web.form.RequestFields;

/** The routes for who may use the solver. */
@ApiController
@Tag(name = "Accounts")
@SecurityRequirement(name = "token")
class SolverAccessApi implements AdministratorRoutes {
    @Schema(example = """
            {"solverAccess": "instructors"}""")
    record SolverAccessChange(
            @Schema(allowableValues = {"anyone", "signed-in", "instructors"}) @Nullable String solverAccess) {}

    record SolverAccessReply(
            @Schema(description = "api.solver-access.in-force")
            String solverAccess,

            @Schema(description = "api.solver-access.configured")
            String configured,

            @Schema(description = "api.solver-access.overridden")
            boolean overridden) {
        static SolverAccessReply of(SolverAccess access) {
            Optional<SolverAudience> chosen = access.chosen();
            return new SolverAccessReply(
                    Ids.of(chosen.orElse(access.configured())), Ids.of(access.configured()), chosen.isPresent());
        }
    }

    private final SolverAccess access;

    SolverAccessApi(SolverAccess access) {
        this.access = access;
    }

    static SolverAudience audience(@Nullable String id) {
        return RequestFields.oneOf(
                "solverAccess", RequestFields.required("solverAccess", id), List.of(SolverAudience.values()), Ids::of);
    }

    @Override
    public List<String> administratorOnly() {
        return List.of("settings");
    }

    @Operation(summary = "api.route.settings.solver-access")
    @GetMapping("/settings/solver-access")
    SolverAccessReply solverAccess() {
        return SolverAccessReply.of(access);
    }

    @Operation(summary = "api.route.settings.choose-solver-access")
    @PutMapping("/settings/solver-access")
    SolverAccessReply chooseSolverAccess(@RequestBody SolverAccessChange change) {
        access.choose(audience(change.solverAccess()));
        return solverAccess();
    }

    @Operation(summary = "api.route.settings.reset-solver-access")
    @DeleteMapping("/settings/solver-access")
    SolverAccessReply resetSolverAccess() {
        access.choose(null);
        return solverAccess();
    }
}

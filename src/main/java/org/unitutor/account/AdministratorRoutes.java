package org.unitutor.account;

import java.util.List;

/** Parts of the API that only an administrator may reach. A feature that has any implements this in a bean. */
public interface AdministratorRoutes {
    /** The first steps of their paths after {@code /api/v1/}, such as {@code accounts}. */
    List<String> administratorOnly();
}

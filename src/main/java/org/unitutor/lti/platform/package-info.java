/** Registered platforms, the tool's own keys, and the administrator's page for both. */
@NullMarked
package org.unitutor.lti.platform;

import org.jspecify.annotations.NullMarked;

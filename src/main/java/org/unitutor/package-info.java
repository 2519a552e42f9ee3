/** A web tutor for unification. */
@NullMarked
package org.unitutor;

import org.jspecify.annotations.NullMarked;

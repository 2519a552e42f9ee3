/** The solver page and the stateless API. */
@NullMarked
package org.unitutor.solver;

import org.jspecify.annotations.NullMarked;

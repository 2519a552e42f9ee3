/** All the theories of one context together: normal forms, the choice of step, and matching. */
@NullMarked
package org.unitutor.engine.theory.mixed;

import org.jspecify.annotations.NullMarked;

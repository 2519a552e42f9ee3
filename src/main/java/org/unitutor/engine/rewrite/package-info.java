/** Rewrite systems: their normal forms, and the test for convergence. */
@NullMarked
package org.unitutor.engine.rewrite;

import org.jspecify.annotations.NullMarked;

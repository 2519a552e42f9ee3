/** Rewrite systems: their normal forms, and the test for convergence. */
@NullMarked
package org.unitutor.engine.method.shared.rewrite;

import org.jspecify.annotations.NullMarked;

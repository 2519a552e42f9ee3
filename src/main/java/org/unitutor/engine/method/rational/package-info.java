/** Unification of infinite trees, as in Prolog II. */
@NullMarked
package org.unitutor.engine.method.rational;

import org.jspecify.annotations.NullMarked;

/** Unification modulo the declared theories. */
@NullMarked
package org.unitutor.engine.method.equational;

import org.jspecify.annotations.NullMarked;

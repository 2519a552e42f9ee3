/** Associative operators, with or without a unit. */
@NullMarked
package org.unitutor.engine.theory.associative;

import org.jspecify.annotations.NullMarked;

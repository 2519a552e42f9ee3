/** Associative and commutative operators, with or without a unit. */
@NullMarked
package org.unitutor.engine.theory.ac;

import org.jspecify.annotations.NullMarked;

/** Operators that are not associative, and may be commutative. Units and idempotence build on these. */
@NullMarked
package org.unitutor.engine.theory.binary;

import org.jspecify.annotations.NullMarked;

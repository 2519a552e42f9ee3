/** Associative, commutative and idempotent operators, over variables and constants. */
@NullMarked
package org.unitutor.engine.theory.aci;

import org.jspecify.annotations.NullMarked;

/** Idempotence, alone or with commutativity. */
@NullMarked
package org.unitutor.engine.theory.idempotent;

import org.jspecify.annotations.NullMarked;

/** Judges the steps of a student's derivation, under any method's rules. */
@NullMarked
package org.unitutor.engine.marking.step;

import org.jspecify.annotations.NullMarked;

/** A student's steps on a set of equations: reading a move, comparing a row, and the hints. */
@NullMarked
package org.unitutor.engine.marking.step.equation;

import org.jspecify.annotations.NullMarked;

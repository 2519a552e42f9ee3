/** A student's steps down one branch of a search: reading a move, comparing a row, and the hints. */
@NullMarked
package org.unitutor.engine.marking.step.goal;

import org.jspecify.annotations.NullMarked;

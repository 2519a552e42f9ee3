/** One class for each kind of question. */
@NullMarked
package org.unitutor.exercise.kind;

import org.jspecify.annotations.NullMarked;

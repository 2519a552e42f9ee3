/** Questions and sets as authors describe them, and how a description becomes a {@code Question}. */
@NullMarked
package org.unitutor.exercise.spec;

import org.jspecify.annotations.NullMarked;

/** The six rules of unification, the lecture's loop, and the states that the methods apply those rules to. */
@NullMarked
package org.unitutor.engine.rules;

import org.jspecify.annotations.NullMarked;

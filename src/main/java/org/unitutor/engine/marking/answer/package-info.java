/** Judges a final answer that is one substitution, or the claim that there is none. */
@NullMarked
package org.unitutor.engine.marking.answer;

import org.jspecify.annotations.NullMarked;

/** Judges a final answer that is a set of unifiers. */
@NullMarked
package org.unitutor.engine.marking.set;

import org.jspecify.annotations.NullMarked;

/** Finds the first line of a pasted derivation that does not follow. */
@NullMarked
package org.unitutor.engine.marking.working;

import org.jspecify.annotations.NullMarked;

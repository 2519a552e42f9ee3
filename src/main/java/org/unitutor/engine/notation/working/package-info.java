/** Stage 7: cuts a derivation that was written on paper into its states, and the names of their rules. */
@NullMarked
package org.unitutor.engine.notation.working;

import org.jspecify.annotations.NullMarked;

/** The state that the branching first-order methods search over, and the ways in which it changes. */
@NullMarked
package org.unitutor.engine.goal;

import org.jspecify.annotations.NullMarked;

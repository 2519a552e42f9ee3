/** Abelian groups, over variables and constants. */
@NullMarked
package org.unitutor.engine.theory.group;

import org.jspecify.annotations.NullMarked;

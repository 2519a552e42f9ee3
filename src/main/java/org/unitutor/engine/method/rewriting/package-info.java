/** Solving equations modulo a convergent rewrite system, by paramodulation and by narrowing. */
@NullMarked
package org.unitutor.engine.method.rewriting;

import org.jspecify.annotations.NullMarked;

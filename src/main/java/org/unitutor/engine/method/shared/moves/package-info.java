/** Replays a student's moves, under any method's rules. */
@NullMarked
package org.unitutor.engine.method.shared.moves;

import org.jspecify.annotations.NullMarked;

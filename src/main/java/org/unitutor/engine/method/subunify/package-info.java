/** The recursive procedure on two atoms, and the proof that its answer is most general. */
@NullMarked
package org.unitutor.engine.method.subunify;

import org.jspecify.annotations.NullMarked;

/** Type inference for a small Haskell: each part of an expression gives equations, and the lecture's rules solve them. */
@NullMarked
package org.unitutor.engine.method.types;

import org.jspecify.annotations.NullMarked;

/** A product that distributes over a sum, from one side or from both. */
@NullMarked
package org.unitutor.engine.theory.distributive;

import org.jspecify.annotations.NullMarked;

/** Left and right units. */
@NullMarked
package org.unitutor.engine.theory.unit;

import org.jspecify.annotations.NullMarked;

/** Martelli and Montanari's rules on one set of equations, with the measure that shows why they end. */
@NullMarked
package org.unitutor.engine.method.martelli;

import org.jspecify.annotations.NullMarked;

/** Robinson's algorithm, which removes the leftmost disagreement in a set of terms until one term is left. */
@NullMarked
package org.unitutor.engine.method.robinson;

import org.jspecify.annotations.NullMarked;

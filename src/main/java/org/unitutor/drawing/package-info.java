/** Lays pictures out, and writes them as SVG. */
@NullMarked
package org.unitutor.drawing;

import org.jspecify.annotations.NullMarked;

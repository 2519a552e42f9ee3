/** The algorithm of the lecture's trace table: a problem P, a substitution S, and one row for each turn of the loop. */
@NullMarked
package org.unitutor.engine.method.lecture;

import org.jspecify.annotations.NullMarked;

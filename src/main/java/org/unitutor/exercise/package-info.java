/** The interface {@code Question}, and what a question shows, takes and says in reply. */
@NullMarked
package org.unitutor.exercise;

import org.jspecify.annotations.NullMarked;

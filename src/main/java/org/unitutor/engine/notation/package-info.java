/** Reading and printing. Text is tidied, cut into tokens, split into clauses, and only then parsed into terms. */
@NullMarked
package org.unitutor.engine.notation;

import org.jspecify.annotations.NullMarked;

/** Lays derivations out as trace tables, and draws their terms. */
@NullMarked
package org.unitutor.engine.trace;

import org.jspecify.annotations.NullMarked;

/** A teaching Prolog: the SLD tree of a query, with the table of each unification in it. */
@NullMarked
package org.unitutor.engine.method.prolog;

import org.jspecify.annotations.NullMarked;

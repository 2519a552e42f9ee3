/** The search for a minimal complete set of unifiers, and its tree. */
@NullMarked
package org.unitutor.engine.search;

import org.jspecify.annotations.NullMarked;

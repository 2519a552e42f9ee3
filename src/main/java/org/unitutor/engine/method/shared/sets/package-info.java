/** What the methods whose answer is a set of unifiers share: the search for a minimal set, its tree, and the verdicts. */
@NullMarked
package org.unitutor.engine.method.shared.sets;

import org.jspecify.annotations.NullMarked;

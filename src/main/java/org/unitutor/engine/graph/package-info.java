/** Near-linear unification and matching on shared graphs, for outcomes and verdicts that must not wait for a trace. */
@NullMarked
package org.unitutor.engine.graph;

import org.jspecify.annotations.NullMarked;

/** The two methods that work on a graph with shared variables: union-find, and Paterson and Wegman's. */
@NullMarked
package org.unitutor.engine.method.dag;

import org.jspecify.annotations.NullMarked;

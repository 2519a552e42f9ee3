/** Simply typed lambda terms. They are first-order terms over a few reserved symbols, so goals, substitutions and searches serve them too. */
@NullMarked
package org.unitutor.engine.lambda;

import org.jspecify.annotations.NullMarked;

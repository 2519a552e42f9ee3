/** Order-sorted unification, with overloading, parametric sorts and term declarations. */
@NullMarked
package org.unitutor.engine.method.sorted;

import org.jspecify.annotations.NullMarked;

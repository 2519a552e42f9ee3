/** Higher-order unification: Miller's patterns, and Huet's search for pre-unifiers. */
@NullMarked
package org.unitutor.engine.method.higher;

import org.jspecify.annotations.NullMarked;

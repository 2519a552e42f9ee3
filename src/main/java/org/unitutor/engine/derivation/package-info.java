/** Rules, steps and derivation trees, generic in their state. Nothing here knows a particular method or kind of term. */
@NullMarked
package org.unitutor.engine.derivation;

import org.jspecify.annotations.NullMarked;

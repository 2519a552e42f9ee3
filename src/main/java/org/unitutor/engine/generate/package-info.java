/** Makes problems from a seed. */
@NullMarked
package org.unitutor.engine.generate;

import org.jspecify.annotations.NullMarked;

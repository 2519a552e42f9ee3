/** The extension point. Each method has a package of its own below this one. */
@NullMarked
package org.unitutor.engine.method;

import org.jspecify.annotations.NullMarked;

/** The engine's front door. */
@NullMarked
package org.unitutor.engine.tutor;

import org.jspecify.annotations.NullMarked;
